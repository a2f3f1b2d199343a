import { expect, test } from "vitest";
import { bulkOf, isStray } from "./bulk";
import type { Position } from "./position";

const town = (count: number, lat = 37.75, lng = -122.45): Position[] =>
  Array.from({ length: count }, (_, n) => ({ lat: lat + n * 0.004, lng: lng + n * 0.005 }));
const straysOf = (places: Position[]): Position[] => places.filter((one) => isStray(one, bulkOf(places)));

const NO_MINUS = { lat: 37.76, lng: 122.42 };
const SOUTH = { lat: -37.76, lng: -122.42 };

test.each([2, 9, 300])("a longitude with no minus sign is the one stray beside %i others", (count) => {
  expect(straysOf([NO_MINUS, ...town(count)])).toEqual([NO_MINUS]);
});

test("several strays do not hide each other", () => {
  expect(straysOf([NO_MINUS, SOUTH, NO_MINUS, ...town(7)])).toEqual([NO_MINUS, SOUTH, NO_MINUS]);
});

test("a shop across the bay, a second city and either of two places are not strays", () => {
  expect(straysOf([...town(9), { lat: 37.87, lng: -122.27 }])).toEqual([]);
  expect(straysOf([...town(6), ...town(4, 34.05, -118.24)])).toEqual([]);
  expect(straysOf([NO_MINUS, ...town(1)])).toEqual([]);
});
