// Sorts and filters the table of fillings.
const table = document.getElementById("fillings");
const search = document.getElementById("search");
const verdict = document.getElementById("verdict");
const headers = [...table.tHead.rows[0].cells];
const rows = [...table.tBodies[0].rows];
const texts = new Map(rows.map((row) => [row, [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase()]));
const collator = new Intl.Collator(undefined, { numeric: true });

function filter() {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const row of rows) {
    const hasVerdict = !verdict.value || row.dataset.verdict === verdict.value;
    row.hidden = !(hasVerdict && words.every((word) => texts.get(row).includes(word)));
  }
  document.getElementById("shown").textContent = `${rows.filter((row) => !row.hidden).length} of ${rows.length} shown.`;
}

// Empty cells come last either way.
function sort(header, column) {
  const sign = header.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const compare = header.classList.contains("number") ? (a, b) => a - b : collator.compare;
  for (const other of headers) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const keyed = rows.map((row) => [row.cells[column].textContent, row]);
  keyed.sort(([a], [b]) => (a && b ? sign * compare(a, b) : !a - !b));
  for (const [, row] of keyed) table.tBodies[0].append(row);
}

headers.forEach((header, column) => header.addEventListener("click", () => sort(header, column)));
search.addEventListener("input", filter);
verdict.addEventListener("change", filter);
filter();
