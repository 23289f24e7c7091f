// %heap: draws a close-up in place of its tables, and links it to the table of sites.
import { all } from "./dom.js";
import { heapPanes } from "./heap-panes.js";
import { stateAfter } from "./heap-state.js";
import { make } from "./make.js";
import { unpacked } from "./packed.js";

/** @import { Scene, Site } from "./heap-state.js" */

/** @param {HTMLElement} host */
export async function start(host) {
  const [holder] = all(host, "[data-heap]");
  /** @type {{closeUps: {title: string, site: number, scene: Scene}[], chosen: number, sites: Site[]}} */
  const { closeUps, chosen, sites } = await unpacked(holder.dataset.heap ?? "");
  const rows = all(host, "[data-site]");
  const { panes, load, show, lightSite } = heapPanes(sites, (site) => rows.forEach((row, at) => row.classList.toggle("sb-lit", at === site)));
  const choice = make("select", { "aria-label": "Close-up" }, ...closeUps.map(({ title }) => make("option", {}, title)));

  /** @param {number} index */
  function open(index) {
    const { site, scene } = closeUps[index];
    choice.selectedIndex = index;
    rows.forEach((row, at) => row.classList.toggle("sb-chosen", at === site));
    load(scene, []);
    show(stateAfter(scene, []));
  }

  rows.forEach((row, site) => {
    const index = closeUps.findIndex((closeUp) => closeUp.site === site);
    row.onmouseenter = () => lightSite(site);
    row.onmouseleave = () => lightSite(-1);
    row.classList.toggle("sb-choosable", index >= 0);
    if (index >= 0) row.onclick = () => open(index);
    else if (closeUps.length > 1) row.title = `--site ${site + 1} looks closer`;
  });
  choice.onchange = () => open(choice.selectedIndex);
  const heading = closeUps.length > 1 ? [make("label", { class: "sb-choice" }, "Look closer: ", choice)] : [];
  holder.append(...heading, panes);
  all(host, ".sb-plain")[0].remove();
  open(chosen);
}
