import { positionIn } from "../position";
import { quoted } from "../report";
import { type Column, fullerFirst } from "./column";
import type { Guesses } from "./guesses";
import type { Topic } from "./headers";

type Pair = [lat: Column, lng: Column];

const within = (column: Column, limit: number): boolean =>
  column.mostly(
    (value) => /^-?\d{1,3}[.,]\d+$/.test(value) && Math.abs(Number(value.replace(",", "."))) <= limit,
  );

/** What the two headers of a pair share, like "site" and the long spelling in "Site Latitude". */
const styleOf = ({ words }: Column): string =>
  words.replace(/\b(lat|lng|lon|long|x|y)\b/, "").replace(/lat|long/, "");

/** Only "latitude" and the like go by their headers. Any other position is known by its values. */
export function guessPosition(guesses: Guesses): void {
  const free = [...guesses.free].filter((column) => column.isPublic);
  const named = namedPairs(free, "lat", "lng");
  const [best, ...others] = named.filter(([lat]) => lat.values.length > 0 && !lat.mostly(/^-?\d{4}/));
  // The street's column may end with the position, so those that are taken count too.
  const combined = guesses.columns.filter((column) => column.isPublic && column.holdsPositions);
  const pair = !best && !guesses.isExport && guesses.take("position", combined.slice(0, 1));
  if (pair) return warnOfOrder(guesses, pair);

  const [inDegrees] = namedPairs(free, "y", "x").filter(([y, x]) => within(y, 90) && within(x, 180));
  const [lat, lng] = best ?? inDegrees ?? named[0] ?? [];
  // A lone coordinate is read too, so that each row says what it lacks.
  guesses.take("lat", lat ? [lat] : guesses.ofBusiness("lat"));
  guesses.take("lng", lng ? [lng] : guesses.ofBusiness("lng"));
  const rival = others.find(([other]) => other.cells.join() !== lat?.cells.join())?.[0];
  if (lat && rival)
    guesses.warn(
      "lat",
      `The file has two positions. ${quoted(lat.header)} was used, and not ${quoted(rival.header)}.`,
    );
}

/** Outside the Americas and the Far East, a bare pair is a real place in either order. */
function warnOfOrder(guesses: Guesses, pair: Column): void {
  const isEither = (value: string): boolean =>
    !/POINT|°/i.test(value) && Math.abs(positionIn(value)?.lng ?? 180) < 60;
  if (/lat/.test(pair.words) || pair.hasLongitudeFirst || !pair.mostly(isEither)) return;
  guesses.warn("position", `${quoted(pair.header)} was read with the latitude first. Check the map.`);
}

function namedPairs(columns: Column[], north: Topic, east: Topic): Pair[] {
  const about = (topic: Topic): Column[] =>
    columns.filter(({ meaning }) => meaning?.topic === topic).slice(0, 10);
  const mismatched = ([lat, lng]: Pair): number => Number(styleOf(lat) !== styleOf(lng));
  const qualified = ([lat]: Pair): number => Number(lat.words.includes(" "));
  return about(north)
    .flatMap((lat) => about(east).map((lng): Pair => [lat, lng]))
    .sort((a, b) => mismatched(a) - mismatched(b) || fullerFirst(a[0], b[0]) || qualified(a) - qualified(b));
}
