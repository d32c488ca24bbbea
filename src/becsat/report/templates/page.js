// What the page needs beyond HTML: unfolding, enlarging, and showing that a table goes on.
"use strict";
(() => {
  // A link may lead into something folded.
  function unfold(hash) {
    const target = document.getElementById(hash.slice(1));
    if (target?.tagName === "ARTICLE") target.querySelectorAll(".evidence").forEach((details) => (details.open = true));
    for (let place = target; place; place = place.parentElement) if (place.tagName === "DETAILS") place.open = true;
    return target;
  }
  // On Back, Chromium goes to the earlier link's target. So each link notes where the reader was.
  addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (!link) return;
    unfold(link.hash);
    history.replaceState({ top: scrollY }, "");
  });
  addEventListener("hashchange", () => (history.state ? scrollTo(history.state) : unfold(location.hash)?.scrollIntoView()));
  unfold(location.hash)?.scrollIntoView();

  const dialog = document.getElementById("enlarged");
  dialog.onclick = () => dialog.close();
  for (const image of document.querySelectorAll("figure img")) {
    const button = Object.assign(document.createElement("button"), { className: "enlarge", title: "Enlarge" });
    image.replaceWith(button);
    button.append(image);
    button.onclick = () => {
      dialog.querySelector("img")?.remove();
      dialog.append(image.cloneNode());
      dialog.showModal();
    };
  }

  const widths = new ResizeObserver((entries) => {
    for (const { target } of entries) target.classList.toggle("goes-on", target.scrollWidth > target.clientWidth + 1);
  });
  for (const frame of document.querySelectorAll(".scroll")) {
    frame.dataset.columns = frame.querySelectorAll("th").length;
    widths.observe(frame);
  }

  // On paper nothing can be clicked open.
  addEventListener("beforeprint", () => {
    const opened = document.querySelectorAll("details:not([open])");
    opened.forEach((details) => (details.open = true));
    addEventListener("afterprint", () => opened.forEach((details) => (details.open = false)), { once: true });
  });
})();
