// What diagnosis finds, put into words. The twin of exgen/grading/diagnosis.py.

import constants from "../../constants.toml";
import { SCALING_TAGS } from "./fit.js";

export function sentence(name, places = []) {
  return { name, places };
}

export function slipSentence({ tag, place }) {
  return sentence(tag, place ? [place] : []);
}

/** Without repeats, comparing by value. */
export function distinct(things) {
  return [...new Map(things.map((thing) => [JSON.stringify(thing), thing])).values()];
}

export function offered(slips) {
  const byTag = slips.filter((slip) => slip === slips.find(({ name }) => name === slip.name));
  const [first, ...others] = byTag.slice(0, constants.diagnosis.most_offered);
  const causes = others.flatMap((other) => [sentence("other-cause"), other]);
  const isGuess = others.length > 0 && !SCALING_TAGS.includes(first.name);
  return [...(isGuess ? [sentence("tie")] : []), first, ...causes];
}

/** The note on a mark. `wording` is exgen's, and `authorHints` come before it. */
export function noteOf({ name, sentences }, wording, authorHints) {
  const own = new Map(Object.entries(authorHints));
  const item = name.slice(name.lastIndexOf(".") + 1);
  const texts = sentences.map((each) => own.get(each.name) || filled(each, item, wording));
  return texts.filter(Boolean).join(wording.space);
}

function filled({ name, places }, item, wording) {
  const place = places.map((each) => phrase(each, wording)).join(wording.comma);
  const fields = { place, item };
  return (wording[name] ?? "").replace(/<<(\w+)>>/g, (_, field) => fields[field]);
}

function phrase(place, wording) {
  const [kind, name] = place.split(":");
  return name === undefined ? place : wording[`place-${kind}`].replace("<<place>>", name);
}
