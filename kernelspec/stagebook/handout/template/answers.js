const button = document.querySelector(".show-answers");

button?.addEventListener("click", () => {
  const show = button.ariaPressed !== "true";
  button.ariaPressed = String(show);
  for (const answer of document.querySelectorAll("details.answer")) {
    answer.toggleAttribute("open", show);
  }
});
