// What the page needs beyond HTML: unfolding, enlarging, and showing that a table goes on.
"use strict";
(() => {
  function reveal(element) {
    for (let place = element; place; place = place.parentElement) if (place.tagName === "DETAILS") place.open = true;
  }

  // A link may lead into something folded.
  function unfold(hash) {
    const target = document.getElementById(hash.slice(1));
    if (target?.tagName === "ARTICLE") target.querySelectorAll(".evidence").forEach((details) => (details.open = true));
    reveal(target);
    return target;
  }

  // Folds change the page's length, so Back needs an element to return to, and not an offset.
  const landmarks = [...document.querySelectorAll("main :is(a, h1, h2, h3, h4, p, tr, figure):not(#stages *)")];
  const topOf = (element) => element.getBoundingClientRect().top;
  const note = (landmark) => history.replaceState({ landmark: landmarks.indexOf(landmark), top: topOf(landmark) }, "");
  addEventListener("click", (event) => {
    const link = event.target.closest("a[href^='#']");
    if (!link) return;
    // The menu is always in sight, so it says nothing of where the reader was.
    const isAhead = (element) => !element.closest("details:not([open])") && topOf(element) > 0;
    const landmark = link.closest("nav") ? landmarks.find(isAhead) : link;
    if (landmark) note(landmark);
    unfold(link.hash);
  });

  function arrive() {
    const landmark = landmarks[history.state?.landmark];
    if (!landmark) return unfold(location.hash)?.scrollIntoView();
    reveal(landmark);
    scrollBy(0, topOf(landmark) - history.state.top);
    landmark.focus({ preventScroll: true });
  }
  // Right after each of these, the browser scrolls to a place of its own choice.
  for (const event of ["popstate", "load"]) addEventListener(event, () => setTimeout(arrive));

  // An enlarged figure has an entry in the history, so that Back closes it.
  const dialog = document.getElementById("enlarged");
  let isDroppingEntry = false; // that takes a moment, in which the next figure may open
  let enlargedFigure;
  function matchHistory() {
    if (isDroppingEntry || dialog.open === Boolean(history.state?.isEnlarged)) return;
    if (dialog.open) {
      note(enlargedFigure);
      history.pushState({ isEnlarged: true }, "");
    } else {
      isDroppingEntry = true;
      history.back();
    }
  }
  addEventListener("popstate", () => {
    if (!isDroppingEntry) return dialog.close();
    isDroppingEntry = false;
    matchHistory();
  });
  dialog.onclose = matchHistory;
  dialog.onclick = () => dialog.close();
  for (const image of document.querySelectorAll("figure img")) {
    const button = Object.assign(document.createElement("button"), { className: "enlarge", title: "Enlarge" });
    image.replaceWith(button);
    button.append(image);
    button.onclick = () => {
      dialog.querySelector("img")?.remove();
      dialog.append(image.cloneNode());
      dialog.showModal();
      dialog.scrollTo(0, 0);
      enlargedFigure = button.closest("figure");
      matchHistory();
    };
  }

  const widths = new ResizeObserver((entries) => {
    for (const { target } of entries) target.classList.toggle("goes-on", target.scrollWidth > target.clientWidth + 1);
  });
  for (const frame of document.querySelectorAll(".scroll")) {
    frame.dataset.columns = frame.querySelectorAll("th").length;
    widths.observe(frame);
  }
})();
