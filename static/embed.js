// For a page that embeds Pivotboard: gives each frame the height that it asks for.
addEventListener("message", ({ data, source }) => {
  if (data?.type !== "pivotboard-height" || !Number.isFinite(data.height)) return;
  const frame = [...document.querySelectorAll("iframe")].find(({ contentWindow }) => contentWindow === source);
  if (frame) frame.style.height = `${data.height}px`;
});
