/**
 * Starts a script on the parent of each element called `name`, now and whenever one appears.
 * An output may be shown twice, or be detached and come back, so nothing else can be relied on.
 * @param {string} name
 * @param {(host: HTMLElement) => unknown} start
 */
export function mount(name, start) {
  if (customElements.get(name)) return;
  customElements.define(name, class extends HTMLElement {
    started = false;
    connectedCallback() {
      if (this.started || !this.parentElement) return;
      this.started = true;
      start(this.parentElement);
    }
  });
}
