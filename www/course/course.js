// Fits each embedded playground to its content, and shows the exercise's score.
addEventListener("message", ({ source, data }) => {
  const frames = Array.from(document.querySelectorAll("iframe"));
  const frame = frames.find((frame) => frame.contentWindow === source);
  if (frame && data?.type === "harmonic-stretch:resize") {
    frame.height = data.height;
  } else if (frame && data?.type === "harmonic-stretch:score") {
    const score = `Your score: ${data.score} of ${data.attempted}.`;
    document.getElementById("score")?.replaceChildren(score);
  }
});
