import { expect, test } from "vitest";
import { isSame } from "./retyped";

test.each([
  ["1/2", "2-Jan"],
  ["1/2", "01/02/30"],
  ["18%", "18.00%"],
  ["18%", "0.18"],
  ["02139", "2139"],
  ["1,200", "1200"],
  ["9:00", "9:00:00 AM"],
  ["true", "TRUE"],
  ["Phở Café", "Ph? Café"],
  ["Tea 😀", "Tea ?"],
  ["Tea 😀", "Tea ??"],
])("%s, saved by a spreadsheet as %s, is no change", (stored, saved) => {
  expect(isSame(stored, saved)).toBe(true);
});

test.each([
  ["1/2", "1/3"],
  ["1/2", "2/1"],
  ["18%", "19%"],
  ["18", "18%"],
  ["2139", "02139"],
  ["9:00", "9:00 PM"],
  ["Deli", "deli"],
  ["415-555-0110", "510.555.0115"],
  ["12 Market", "12 Marina"],
  ["Open!", "Open?"],
  ["Phở Café", "Ph? Cafe"],
])("%s, changed to %s, is an edit", (stored, edited) => {
  expect(isSame(stored, edited)).toBe(false);
});

test("a phone is never compared as a date", () => {
  expect(isSame("12-10-11", "11.12.10", "phone")).toBe(false);
  expect(isSame("+14155550110", "14155550110", "phone")).toBe(true);
});
