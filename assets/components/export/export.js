// A chart's Export button. Its click brings the zoom along, so zooming never calls the server.

export default function mount({ data, parentElement, setTriggerValue }) {
  parentElement.querySelector("button").onclick = () => {
    const chart = document.querySelector(`.st-key-chart-${data.chart} .chart`);
    setTriggerValue("opened", { zoom: chart?.zoomedAxes?.() ?? [] });
  };
}
