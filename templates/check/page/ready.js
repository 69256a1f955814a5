// Runs last. The page starts with a warning that its script has not run, so that a browser which
// cannot even parse the script still says so.

const warning = document.getElementById("script-failed");

function showWarning() {
  warning.hidden = false;
  warning.scrollIntoView();
}

warning.hidden = true;
// An event without an error is only a notice, such as ResizeObserver's.
window.addEventListener("error", ({ error }) => error && showWarning());
window.addEventListener("unhandledrejection", showWarning);
