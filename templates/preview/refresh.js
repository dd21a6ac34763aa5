// The page is replaced in place, as a reload would flash and could lose the reader's place.
const panel = () => document.getElementById("preview");
const changes = new EventSource("/changes");
let latest = 0;

function markLost() {
  panel().classList.add("lost");
}

async function refresh() {
  const turn = ++latest;
  const response = await fetch("/");
  const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
  if (turn !== latest) return;
  const [x, y, inPanel] = [scrollX, scrollY, panel().scrollTop];
  if (document.head.innerHTML !== fresh.head.innerHTML) document.head.replaceWith(fresh.head);
  document.body.replaceWith(fresh.body);
  if (changes.readyState !== EventSource.OPEN) markLost();
  // Problems are at the top of the panel, and must not be missed.
  panel().scrollTop = panel().querySelector(".problems") ? 0 : inPanel;
  scrollTo(x, y);
  // Until the fonts are in, the page may be too short to scroll so far.
  const reached = scrollY;
  await document.fonts.ready;
  if (turn === latest && scrollY === reached) scrollTo(x, y);
}

changes.onmessage = () => refresh().catch(markLost);
changes.onerror = markLost;
