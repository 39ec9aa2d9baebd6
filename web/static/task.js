// @ts-check
// Tells the stylesheet how much of a task's card scrolls away, and how much stays.

function measureTask() {
  const [sliders, card, prompt] = ["sliders", "task", "task-prompt"].map((id) => /** @type {HTMLElement} */ (document.getElementById(id)));
  new ResizeObserver(() => {
    card.style.setProperty("--prompt", `${prompt.offsetHeight}px`);
    sliders.style.setProperty("--stuck", `${card.offsetHeight - prompt.offsetHeight}px`);
  }).observe(card);
}

if (typeof document !== "undefined") addEventListener("DOMContentLoaded", measureTask);
