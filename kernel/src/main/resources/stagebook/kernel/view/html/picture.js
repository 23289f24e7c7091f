// Scrolls a large picture to its start, as soon as it is in sight: it may begin in a closed fold.

/** @param {HTMLElement} host */
export function start(host) {
  const [x, y] = (host.dataset.start ?? "").split(" ").map(Number);
  const picture = host.querySelector("svg");
  const observer = new ResizeObserver(() => {
    if (!picture || !host.clientWidth) return;
    observer.disconnect();
    const scale = picture.clientWidth / picture.viewBox.baseVal.width;
    host.scrollTo(x * scale - host.clientWidth / 2, y * scale - host.clientHeight / 2);
  });
  observer.observe(host);
}
