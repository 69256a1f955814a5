// A session with a SCORM 1.2 LMS.
//
// Moodle dates an attempt by the last value that changed, and exgen judges lateness by that date.
// So a visit that edits nothing changes nothing, and the length of a session is never reported.

const MOST_FRAMES = 10;
const FREE_TEXT = /suspend_data|student_response/;

/** Null outside an LMS. */
export function connectLms() {
  const api = findApi(window) ?? findApi(window.opener) ?? findApi(window.top.opener);
  return api && succeeded(api.LMSInitialize("")) ? new Lms(api) : null;
}

const succeeded = (outcome) => String(outcome) === "true";

function findApi(start) {
  for (let frame = start, depth = 0; frame && depth < MOST_FRAMES; frame = frame.parent, depth++) {
    try {
      if (frame.API?.LMSInitialize) return frame.API;
    } catch {
      // a frame of another site; the API may still be above it
    }
  }
  return null;
}

class Lms {
  constructor(api) {
    this.api = api;
    this.username = this.get("cmi.core.student_id");
    this.isReview = ["review", "browse"].includes(this.get("cmi.core.lesson_mode"));
    this.storedDraft = this.get("cmi.suspend_data"); // what the next visit will find
    this.retryMark = "";
    this.beforeFinish = () => {};
    // Moodle would call an attempt that ends with no status completed.
    if (["", "not attempted"].includes(this.get("cmi.core.lesson_status"))) {
      this.set("cmi.core.lesson_status", "incomplete");
    }
    this.set("cmi.core.exit", "suspend");
    window.addEventListener("pagehide", () => this.finish(), { once: true });
  }

  get(name) {
    return String(this.api.LMSGetValue(name) ?? "");
  }

  set(name, value) {
    return succeeded(this.api.LMSSetValue(name, String(value)));
  }

  /** Whether the LMS took every [name, value], and stored them. */
  store(values) {
    const isStored = this.commit(values);
    if (isStored) this.storedDraft = this.get("cmi.suspend_data");
    // Moodle sends only what changed since the last commit, even if that failed. So after each
    // failure every text gains or loses a closing space, and is sent again.
    else this.retryMark = this.retryMark ? "" : " ";
    return isStored;
  }

  commit(values) {
    const marked = (name, value) => (FREE_TEXT.test(name) ? value + this.retryMark : value);
    try {
      const taken = values.map(([name, value]) => this.set(name, marked(name, value)));
      return succeeded(this.api.LMSCommit("")) && taken.every(Boolean);
    } catch {
      return false; // some LMSs let a failed request throw
    }
  }

  /** What report.js stored: { id, sheet, answers }, or {}. */
  draft() {
    try {
      return JSON.parse(this.storedDraft) ?? {};
    } catch {
      return {};
    }
  }

  finish() {
    this.beforeFinish();
    this.api.LMSFinish("");
  }
}
