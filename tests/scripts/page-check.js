// Runs inside a report. Writes each fault to the console, and then a line to say that it has finished.
const slack = 1; // in pixels

function corners(text) {
  const { x, y, width, height } = text.getBBox();
  const points = [[x, y], [x + width, y], [x + width, y + height], [x, y + height]];
  return points.map(([px, py]) => new DOMPoint(px, py).matrixTransform(text.getScreenCTM()));
}

// Two boxes, tilted or not, are apart if they are so along a side of either.
function areApart(one, other) {
  const sides = [one, other].flatMap(box => [1, 3].map(i => ({ x: box[i].x - box[0].x, y: box[i].y - box[0].y })));
  return sides.some(side => {
    const along = box => box.map(point => (point.x * side.x + point.y * side.y) / Math.hypot(side.x, side.y));
    return Math.min(...along(one)) > Math.max(...along(other)) - slack || Math.min(...along(other)) > Math.max(...along(one)) - slack;
  });
}

function isInside(point, frame) {
  return point.x > frame.left - slack && point.x < frame.right + slack && point.y > frame.top - slack && point.y < frame.bottom + slack;
}

function checkPicture(picture) {
  const texts = [...picture.querySelectorAll("text")].filter(text => text.textContent.trim() !== "");
  const labels = texts.map(text => ({ text: text.textContent, box: corners(text) }));
  const caption = picture.getAttribute("aria-label");
  labels.forEach((label, i) => {
    if (!label.box.every(point => isInside(point, picture.getBoundingClientRect()))) {
      console.error(`clipped label: ${label.text}, in ${caption}`);
    }
    for (const other of labels.slice(0, i).filter(each => !areApart(each.box, label.box))) {
      console.error(`overlapping labels: ${other.text} and ${label.text}, in ${caption}`);
    }
  });
  return labels.length;
}

addEventListener("load", () => {
  document.querySelectorAll("details").forEach(details => (details.open = true));
  const labels = [...document.querySelectorAll("svg")].reduce((count, picture) => count + checkPicture(picture), 0);
  for (const box of document.querySelectorAll("html, .scroll, .tiles div, .key, td, th")) {
    if (box.scrollWidth > box.clientWidth + slack) {
      console.error(`clipped text: ${box.textContent.trim().slice(0, 60)}`);
    }
  }
  if (document.scripts.length !== 1) {
    console.error("the page has a script of its own");
  }
  console.log(`checked ${labels} labels`);
});
