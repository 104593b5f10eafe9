// One model in the viewer, from loading it to selecting and editing in it.

/** @import { About, Edit, Element, Entry, Source } from "./types.js" */
/** @import { Building } from "./building.js" */
/** @import { Move } from "./editor.js" */
/** @import { Handle } from "./pointer.js" */
/** @import { Stage } from "./stage.js" */
import { Editor, toArray } from "./editor.js";
import { elementEntry, Findings } from "./findings.js";
import * as panel from "./panel.js";
import * as THREE from "./vendor/three.js";

const OVERVIEW = new THREE.Vector3(0.85, -1, 0.42);

export class Inspection {
  editor = new Editor(
    (edit) => this.#apply(edit).catch(panel.showError),
    () => this.#check().catch(panel.showError),
  );
  #findings = new Findings();
  /** @type {Entry | undefined} */
  #selected;
  #source;
  #about;
  #stage;
  #building;

  /**
   * @param {Source} source
   * @param {About} about
   * @param {Stage} stage
   * @param {Building} building
   */
  constructor(source, about, stage, building) {
    this.#source = source;
    this.#about = about;
    this.#stage = stage;
    this.#building = building;
  }

  /** Shows the elements as they arrive, and then the verdicts. */
  async load() {
    const { name, schema } = this.#about;
    const building = this.#building;
    document.title = `${name} · jamb`;
    panel.byId("name").textContent = name;
    panel.byId("summary").textContent = "Cutting…";
    building.clear();
    building.verdictOf = (id) => this.#findings.fitOf(id)?.verdict;
    this.select(undefined);
    this.#list();
    let framed = 0;
    await this.#source.cut(({ elements }, done) => {
      elements.forEach((element) => building.put(element));
      panel.byId("progress").setAttribute("value", String(done));
      if (done >= Math.min(2 * framed, 1)) {
        framed = done;
        this.showAll(true);
      }
      this.#stage.redraw();
    });
    panel.byId("summary").textContent = "Checking…";
    await this.#check();
    const count = (/** @type {string} */ role) => {
      const found = building.elements.filter((element) => element.role === role).length;
      return `${found.toLocaleString("en")} ${role}${found === 1 ? "" : "s"}`;
    };
    panel.byId("summary").textContent = `${schema} · ${count("host")} · ${count("opening")}`;
  }

  /** Frames the hosts; a site or a stray element would make the building a speck. */
  showAll(jump = false) {
    const { elements } = this.#building;
    const all = this.#building.bounds(elements.map(({ id }) => id));
    const hosts = this.#building.bounds(elements.filter(({ role }) => role === "host").map(({ id }) => id));
    const size = (/** @type {THREE.Box3} */ box) => box.getSize(new THREE.Vector3()).length();
    this.#stage.extent = size(all);
    this.#stage.flyTo(hosts.isEmpty() || size(all) < 1.5 * size(hosts) ? all : hosts, { from: OVERVIEW, jump });
  }

  /**
   * Shows an element's card; without an element, ends the selection.
   * @param {Element | undefined} element
   */
  select(element) {
    const fit = element && this.#findings.fitOf(element.id);
    this.#selected = fit ? this.#findings.entryOf(fit) : element && elementEntry(element);
    if (!element) this.#building.focus = undefined;
    this.#refresh();
  }

  /**
   * What a drag on `element` would move.
   * @param {Element} element
   * @param {string} mode `opening`, `filling` or `both`.
   * @returns {Handle | undefined}
   */
  handleOf(element, mode) {
    const fit = this.#findings.fitOf(element.id);
    const opening = element.role === "opening" ? element.id : fit?.opening.id;
    if (!this.#source.edit || opening === undefined) return undefined;
    /** @type {(by: THREE.Vector3) => Move} */
    const move = (by) =>
      mode === "filling" && fit
        ? { type: "move-filling", filling: fit.filling.id, by: toArray(by) }
        : { type: "move-opening", opening, by: toArray(by), withFillings: mode === "both" };
    return {
      hosts: this.#building.hostsOf(opening),
      step: (by) => {
        this.select(element);
        this.editor.step(move(by));
      },
      finish: (by) => this.editor.finish(move(by)),
    };
  }

  /** @param {Entry} entry Flies to it, and fades all that it does not concern. */
  #visit(entry) {
    const building = this.#building;
    const concerned = entry.elements.map((id) => this.#findings.withParts(id));
    const hosts = entry.elements.flatMap((id) => [id, ...building.hostsOf(id)]).filter((id) => this.#is(id, "host"));
    const box = concerned.map((ids) => building.bounds(ids)).find((bounds) => !bounds.isEmpty());
    this.#selected = entry;
    building.focus = box && new Set([...concerned.flat(), ...hosts]);
    if (box) {
      box.union(building.bounds(entry.elements.filter((id) => this.#is(id, "opening"))));
      const centre = box.getCenter(new THREE.Vector3());
      this.#stage.flyTo(box, { from: this.#stage.facing(centre, building.normalAt(hosts, centre)), margin: 1.7 });
    }
    this.#refresh();
  }

  /**
   * @param {number} id
   * @param {Element["role"]} role
   */
  #is(id, role) {
    return this.#building.element(id)?.role === role;
  }

  /** @param {Edit} edit */
  async #apply(edit) {
    const result = await this.#source.edit?.(edit);
    if (!result) return;
    result.update.elements.forEach((element) => this.#building.put(element));
    this.#findings.amend(result.check);
    this.#refresh();
  }

  async #check() {
    this.#findings.set(await this.#source.check());
    this.#list();
    this.#refresh();
  }

  #list() {
    const groups = this.#findings.groups(this.#building.elements, this.#about.diagnostics);
    panel.showGroups(groups, (entry) => this.#visit(entry));
  }

  #refresh() {
    const fit = this.#selected && this.#findings.fitByKey(this.#selected.key);
    const entry = fit ? this.#findings.entryOf(fit) : this.#selected;
    if (fit) {
      const by = this.#source.edit && fit.seating_move;
      panel.showFit(fit, by ? () => this.#move({ type: "move-filling", filling: fit.filling.id, by }) : undefined);
    } else if (entry) {
      panel.showEntry(entry, this.#building.element(entry.elements[0]));
    }
    panel.byId("details").hidden = !entry;
    panel.byId("undo").toggleAttribute("disabled", !this.editor.canUndo);
    panel.showVerdicts(this.#findings.fits);
    panel.highlight(entry?.key);
    this.#building.repaint();
    this.#stage.mark(entry?.witness);
  }

  /** @param {Move} move */
  #move(move) {
    this.editor.step(move);
    this.editor.finish(move);
  }
}
