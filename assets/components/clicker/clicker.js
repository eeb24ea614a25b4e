// Page Down and Page Up, in Present and in the tour. The other end is pages/widgets/clicker.py.
// A press waits its turn until the page has answered the one before it. The tour's card or else
// the page is then the `guide`: it has the `path` and `link` that it was drawn for, and can `move`.

const DIRECTIONS = { PageDown: 1, PageUp: -1 };
const EMBEDDING = ["embed", "embed_options"]; // Streamlit keeps these from the server

export default function mount({ data }) {
  window.vbwClicker ??= start(); // it outlives the page, or presses between two would be lost
  window.vbwClicker(data);
}

function start() {
  const known = {}; // all that the server has said
  const presses = [];
  const trail = []; // the addresses before and after each Page Down

  const pathOf = (url) => known.paths.find((path) => path === folders(url).at(-1)) ?? "";
  const isHere = ({ path, link }) => {
    const ignored = [...EMBEDDING, ...known.playersKeys];
    return path === pathOf(location) && sorted(link, ignored) === sorted(location.search, ignored);
  };

  function addressOf({ path, link }) {
    const home = folders(location).slice(0, pathOf(location) ? -1 : undefined);
    const address = new URL(`/${[...home, path].join("/")}`, location.href);
    const kept = [...new URLSearchParams(location.search)].filter(([k]) => EMBEDDING.includes(k));
    address.search = new URLSearchParams([...Object.entries(link), ...kept]);
    return address.href;
  }

  function visit(address) {
    if (address === location.href) return;
    history.pushState(null, "", address);
    dispatchEvent(new PopStateEvent("popstate")); // Streamlit then follows the address
  }

  function pagesGuide({ path, link, forward, back, hasPlayer }) {
    function move(by) {
      const stop = by > 0 ? forward : back;
      if (stop) visit(addressOf(stop));
    }
    return { path, link, move, hasPlayer };
  }

  /** Gives false if the page is not yet ready for it. */
  function follow(by) {
    const guides = [
      document.querySelector(".tour-card")?.guide,
      known.page && pagesGuide(known.page),
    ];
    const guide = guides.find((each) => each && isHere(each));
    if (!guide) return false;
    const from = location.href;
    if (by < 0 && trail.length && isSame(trail.at(-1).to, from)) {
      visit(trail.pop().from);
    } else {
      const moved = guide.hasPlayer ? stepPlayer(by) : false;
      if (moved === null) return false;
      if (moved) return true; // a step back undoes it
      guide.move(by);
      if (by > 0 && location.href !== from) trail.push({ from, to: location.href });
    }
    if (location.href !== from) known.page = null;
    return true;
  }

  function catchUp() {
    if (!known.isOn) presses.length = 0;
    while (presses.length && follow(presses[0])) presses.shift();
  }

  function press(event, by) {
    if (!known.isOn) return;
    event.preventDefault(); // or a slider with the focus would jump
    event.stopPropagation();
    presses.push(by);
    catchUp();
  }

  function onKey(event) {
    if (event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
    if (DIRECTIONS[event.key]) press(event, DIRECTIONS[event.key]);
  }

  addEventListener("keydown", onKey, true);
  addEventListener("tour-press", (event) => press(event, event.detail));
  addEventListener("clicker-ready", catchUp); // from the card and the player
  return (news) => {
    Object.assign(known, news);
    catchUp();
  };
}

/** Whether the animation had a step left to go, or null while it is loading. */
function stepPlayer(by) {
  const detail = { by, moved: null };
  dispatchEvent(new CustomEvent("clicker", { detail }));
  return detail.moved;
}

const folders = (url) => url.pathname.split("/").filter(Boolean);

/** A query, in a form that can be compared. Of a repeated key the last counts, as on the server. */
function sorted(query, ignored = []) {
  const values = Object.entries(Object.fromEntries(new URLSearchParams(query)));
  return JSON.stringify(values.filter(([key]) => !ignored.includes(key)).sort());
}

function isSame(...addresses) {
  const [a, b] = addresses.map((address) => new URL(address));
  return a.pathname === b.pathname && sorted(a.search) === sorted(b.search);
}
