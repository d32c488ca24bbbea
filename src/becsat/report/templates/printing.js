// On paper nothing can be clicked open.
"use strict";
addEventListener("beforeprint", () => {
  const opened = document.querySelectorAll("details:not([open])");
  opened.forEach((details) => (details.open = true));
  addEventListener("afterprint", () => opened.forEach((details) => (details.open = false)), { once: true });
});
