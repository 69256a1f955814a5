// Dragging an ordinate by mouse, pen or finger. A tap on a handle goes to its box instead.

const LEAST_MOVE = 3; // pixels
const FARTHEST = 1.3; // of the range. The drawing makes room once the handle is let go.

export function connectDragging(editor) {
  editor.board.handles.forEach((handles, piece) => {
    handles.forEach((handle, slot) => connectHandle(editor, handle, piece, slot));
  });
}

function connectHandle(editor, handle, piece, slot) {
  const { board, fields, scale, sketch } = editor;
  let drag = null;

  handle.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
    scale.makeRoom();
    drag = { x: event.clientX, y: event.clientY, from: sketch.lines()[piece][slot], moved: false };
  });

  handle.addEventListener("pointermove", ({ clientX, clientY }) => {
    const movement = drag && [clientX - drag.x, clientY - drag.y];
    if (!drag || (!drag.moved && Math.hypot(...movement) < LEAST_MOVE)) return;
    drag.moved = true;
    const share = drag.from / scale.range + board.across(piece, movement);
    const value = Math.max(-FARTHEST, Math.min(share, FARTHEST)) * scale.range;
    editor.move(piece, slot, scale.snapped(value, piece, slot));
  });

  handle.addEventListener("pointerup", () => {
    if (drag && !drag.moved) fields.focus(piece, slot);
  });

  handle.addEventListener("lostpointercapture", () => {
    drag = null;
    scale.makeRoom();
    editor.show();
  });
}
