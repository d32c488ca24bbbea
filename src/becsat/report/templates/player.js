// Replays recorded steps. It decides nothing: every node, link and number comes from the trace.
"use strict";
(() => {
  const byId = (id) => document.getElementById(id);
  const scenes = JSON.parse(byId("scenes").textContent);
  const [menu, slider, playButton] = ["scene", "position", "play"].map(byId);
  let timer = null;

  function add(parent, tag, attributes = {}, text = "") {
    const inPicture = tag === "svg" || parent instanceof SVGElement;
    const element = inPicture
      ? document.createElementNS("http://www.w3.org/2000/svg", tag)
      : document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.textContent = text;
    return parent.appendChild(element);
  }

  const percent = (chance) => `${(100 * chance).toFixed(chance < 0.0095 ? 1 : 0)}%`;
  const linksOf = (steps) => steps.flatMap((step, node) => step.targets.map((to) => [node, to]));
  const particlesOf = (links, node) => links.flat().filter((end) => end === node).length;

  function drawGraph(parent, graph, steps, story) {
    const picture = add(parent, "svg", { viewBox: "-200 -200 400 400", role: "img", "aria-label": story });
    const total = graph.steps.length, now = steps.length - 1, step = steps[now];
    const at = (node, radius) => {
      const angle = (2 * Math.PI * node) / total;
      return [radius * Math.sin(angle), -radius * Math.cos(angle)];
    };
    for (const [from, to] of linksOf(steps)) {
      const [x1, y1] = at(from, 150), [x2, y2] = at(to, 150);
      const ends = { "data-from": steps[from].clause, "data-to": steps[to].clause };
      // A slight bow keeps a link from running through the nodes between its ends.
      const d = `M${x1} ${y1} Q${0.3 * (x1 + x2)} ${0.3 * (y1 + y2)} ${x2} ${y2}`;
      add(picture, "path", { d, class: from === now ? "link arriving" : "link", ...ends });
    }
    graph.steps.forEach((own, node) => {
      const [cx, cy] = at(node, 150), roles = ["node"];
      if (node > now) roles.push("waiting");
      if (node === now) roles.push("arriving");
      if (node === step.fittest) roles.push("fittest");
      if (node === graph.winner && now === total - 1) roles.push("winner");
      add(picture, "circle", { cx, cy, r: node > now ? 3 : Math.min(16, 440 / total), class: roles.join(" ") });
      if (node <= now) add(picture, "text", { x: cx, y: cy, class: "name" }, own.clause);
      if (node < now) {
        const [x, y] = at(node, 182);
        add(picture, "text", { x, y, class: "chance" }, percent(step.chances[node]));
      }
    });
  }

  function drawLevels(parent, steps) {
    const levels = add(parent, "div", { class: "levels" }), links = linksOf(steps);
    const { fitness, energies } = steps.at(-1);
    add(levels, "b", {}, "Energy levels: a dot is a particle");
    for (const value of [...new Set(fitness)].sort((a, b) => a - b)) {
      const level = add(levels, "div", { class: "level" });
      add(level, "span", { class: "energy" }, energies[fitness.indexOf(value)].toFixed(2));
      const states = add(level, "span");
      fitness.forEach((own, node) => {
        if (own !== value) return;
        const state = add(states, "span", { class: node === steps.length - 1 ? "state arriving" : "state" });
        add(state, "span", {}, `C${steps[node].clause}`);
        add(state, "i", {}, "●".repeat(particlesOf(links, node)));
      });
    }
  }

  function narrate(graph, steps) {
    const step = steps.at(-1), name = (node) => `C${steps[node].clause}`;
    const literals = step.literals.map((l) => (l < 0 ? `¬x${-l}` : `x${l}`)).join(" ∨ ");
    const story = [`${name(steps.length - 1)} = (${literals}) arrives${step.fittest === null ? " first" : ""}.`];
    if (step.fittest !== null) {
      const now = step.fittest_now === step.fittest ? "and it still is" : `and now it is ${name(step.fittest_now)}`;
      story.push(`Before it came, the fittest node was ${name(step.fittest)}, ${now}.`);
      const made = step.targets.map((to, link) => `${name(to)}, with Π = ${percent(step.weights[link])}`);
      story.push(made.length ? `The newcomer links to ${made.join(" and to ")}.` : "The newcomer makes no link.");
    }
    if (steps.length === graph.steps.length) {
      const links = linksOf(steps);
      story.push(`The winner is ${name(graph.winner)}, with ${particlesOf(links, graph.winner)} of ${links.length} links.`);
    }
    return story.join(" ");
  }

  function show(count) {
    const { graphs } = scenes[menu.value], stages = byId("stages");
    slider.max = graphs[0].steps.length;
    slider.value = count;
    byId("placed").textContent = `${slider.value} of ${slider.max}`;
    stages.className = graphs.length > 1 ? "pair" : "";
    stages.replaceChildren();
    for (const graph of graphs) {
      const steps = graph.steps.slice(0, slider.valueAsNumber), story = narrate(graph, steps);
      const stage = add(stages, "div", { class: "stage" });
      add(stage, "b", {}, graph.label);
      drawGraph(stage, graph, steps, story);
      // Its length changes with each step, so it must not stand above the picture.
      add(stage, "p", { class: "story" }, story);
      drawLevels(stage, steps);
      slider.setAttribute("aria-valuetext", story);
    }
    if (slider.value === slider.max) pause();
  }

  function pause() {
    timer = clearInterval(timer);
    playButton.textContent = "Play";
    byId("stages").setAttribute("aria-live", "polite");
  }

  function move(by) {
    pause();
    show(slider.valueAsNumber + by);
  }

  scenes.forEach((scene, place) => add(menu, "option", { value: place }, scene.title));
  // On Back, a browser would fill these in again, and leave the picture as it starts.
  for (const control of [menu, slider]) control.setAttribute("autocomplete", "off");
  menu.onchange = () => move(-slider.valueAsNumber);
  slider.oninput = () => move(0);
  byId("back").onclick = () => move(-1);
  byId("forward").onclick = () => move(1);
  playButton.onclick = () => {
    if (timer) return pause();
    if (slider.value === slider.max) show(1);
    byId("stages").setAttribute("aria-live", "off");
    playButton.textContent = "Pause";
    timer = setInterval(() => show(slider.valueAsNumber + 1), 1100);
  };
  byId("player").hidden = false;
  move(0);
})();
