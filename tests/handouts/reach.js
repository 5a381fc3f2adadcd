// Goes through a page on a phone, and lists what no scrolling would bring into sight.
const next = document.querySelector("#next");
const faults = [];
const scrolls = (element) => getComputedStyle(element).overflowX === "auto";

function isInScroller(element) {
  return element !== null && (scrolls(element) || isInScroller(element.parentElement));
}

for (let isLast = false; !isLast; next.click()) {
  const place = document.querySelector("#place").textContent;
  scrollTo(0, document.documentElement.scrollHeight);
  const floor = document.querySelector("nav").getBoundingClientRect().top;
  for (const element of document.querySelectorAll("header *, main *, nav *")) {
    const box = element.getBoundingClientRect();
    if (!element.checkVisibility() || element.closest("svg > *") || box.width === 0) continue;
    if (box.left < 0 || (box.right > innerWidth + 1 && !isInScroller(element.parentElement)) ||
        (box.bottom > floor && !element.closest("nav")))
      faults.push(`${place}: ${element.outerHTML.slice(0, 80)}`);
  }
  isLast = next.disabled;
}
return faults;
