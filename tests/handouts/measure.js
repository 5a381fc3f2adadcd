// Goes through a page as a clicker would, and measures each slide. check.py runs it in the page.
const main = document.querySelector("main");
const next = document.querySelector("#next");
const slides = [];

function boxesOfText(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  const boxes = [...element.querySelectorAll("img, figure > svg")].map((picture) => picture.getBoundingClientRect());
  while (walker.nextNode()) {
    const parent = walker.currentNode.parentElement;
    if (!walker.currentNode.data.trim() || !parent.checkVisibility() || parent.matches("details:not([open])")) continue;
    range.selectNodeContents(walker.currentNode);
    boxes.push(...range.getClientRects());
  }
  return boxes.filter((box) => box.width > 1);
}

// A glyph's box is taller than its ink, most of all in the mathematics font, so its middle counts.
function isWithin(box, room) {
  const middle = (box.top + box.bottom) / 2, half = box.height > 100 ? box.height / 2 : 4;
  return box.left >= room.left - 1 && box.right <= room.right + 1 && middle - half >= room.top - 1 && middle + half <= room.bottom + 1;
}

for (let isLast = false; !isLast; next.click()) {
  const [, number, part] = document.querySelector("#place").textContent.match(/^(\d+) \/ \d+(?:, part (\d+))?/);
  const header = document.querySelector("header");
  const own = main.getBoundingClientRect();
  const room = { left: Math.max(own.left, 0), right: Math.min(own.right, innerWidth), top: header.getBoundingClientRect().bottom,
                 bottom: Math.min(own.bottom, document.querySelector("nav").getBoundingClientRect().top, innerHeight) };
  const boxes = boxesOfText(main);
  const seen = boxes.filter((box) => isWithin(box, room)).length;
  if (!(part > 1)) slides.push({ number: +number, parts: 0, unseen: boxes.length });
  const slide = slides.at(-1);
  slide.parts++;
  slide.unseen -= seen;
  slide.type = parseFloat(getComputedStyle(main).fontSize);
  slide.narrowed = Math.min(1, ...[...main.querySelectorAll(".shown [style]")].map((e) => e.style.getPropertyValue("--narrow") || 1));
  slide.scrolls = [document.documentElement, header.lastChild].some((e) => e.scrollWidth > e.clientWidth + 1) ||
                  document.documentElement.scrollHeight > innerHeight;
  slide.polynomials = header.lastChild.textContent;
  slide.text = document.querySelector(".current").textContent;
  isLast = next.disabled;
}
return slides;
