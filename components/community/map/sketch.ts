import { type LatLngTuple, type Map as LeafletMap, polygon, polyline } from "leaflet";

// A rough drawing of San Francisco, to give markers some context when there are no tiles.
const COAST = `8106,4771 8085,4705 8050,4660 8052,4590 8068,4490 8075,4400 8062,4330 8083,4270 8068,4235
  8092,4190 8090,4110 8065,4040 8010,3980 7955,3925 7900,3880 7820,3872 7775,3875 7720,3855 7640,3860 7620,3810
  7540,3810 7480,3760 7400,3680 7375,3740 7330,3710 7290,3575 7200,3600 7165,3650 7235,3810 7160,3765 7085,3745
  7083,3930 7083,5025 7200,5050 7355,5082 7600,5110 7750,5135 7790,5148 7835,5115 7880,5060 7872,4950 7895,4870
  7940,4838 8020,4800`;

const PARKS = [
  "7714,5108 7747,4547 7663,4530 7640,5102",
  "8100,4768 8046,4660 8061,4485 7917,4465 7868,4720 7875,4845 7940,4834 8020,4796",
  "7245,4250 7235,4140 7160,4090 7130,4160 7150,4260",
  "7590,4490 7560,4440 7480,4450 7470,4500 7540,4530",
  "7330,5040 7300,4860 7150,4850 7100,4950 7200,5030",
];

const STREETS = [
  "7945,3948 7626,4352 7560,4410 7465,4440 7395,4660 7345,4750 7355,5060",
  "8045,4250 7752,4193",
  "7932,3932 7730,4187 7695,4200 7482,4182 7290,4310 7090,4530",
  "7880,4035 7828,4440 7795,5095",
  "7868,4722 7730,4718 7655,4773 7210,4750 7090,4700",
  "7876,4034 7765,3900 7430,3872 7150,3990",
  "7955,4033 8066,4190",
  "7992,4450 8012,4243",
  "7992,4430 7626,4352",
  "7668,3890 7643,4330",
  "7503,3876 7482,4182",
];

/** Each pair is the four decimals of a latitude of 37 and a longitude of -122. */
function points(pairs: string): LatLngTuple[] {
  return pairs.split(/\s+/).map((pair) => {
    const [lat, lng] = pair.split(",");
    return [Number(`37.${lat}`), Number(`-122.${lng}`)];
  });
}

/** Goes beneath the tiles, so any that do load cover it. */
export function drawSketch(map: LeafletMap): void {
  map.createPane("sketch").style.zIndex = "100";
  const style = { pane: "sketch", interactive: false, color: "var(--map-line)", weight: 1.5, fillOpacity: 1 };
  polygon(points(COAST), { ...style, fillColor: "var(--map-land)" }).addTo(map);
  for (const park of PARKS) {
    polygon(points(park), { ...style, stroke: false, fillColor: "var(--map-park)" }).addTo(map);
  }
  polyline(STREETS.map(points), style).addTo(map);
}
