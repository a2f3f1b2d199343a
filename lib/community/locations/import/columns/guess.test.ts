// Small fictional files, each in the shape of a kind that people really have.
import { describe, expect, test } from "vitest";
import { readEntries } from "../read";
import { newReport } from "../report";
import { ImportOptions } from "../schemas";
import { Column } from "./column";
import { guessColumns } from "./guess";

async function read(lines, ...column) {
  const report = newReport();
  const file = Buffer.from([lines].flat().join("\n"));
  const entries = await readEntries(file, ImportOptions.parse({ column }), report);
  return { ...report, rows: entries.map(({ fields }) => fields) };
}
const rowsOf = async (...args) => (await read(...args)).rows;

const HERE = { lat: 37.761, lng: -122.435 };
const POINT = { type: "Point", coordinates: [HERE.lng, HERE.lat] };
const features = (all, geometry = POINT) =>
  JSON.stringify({
    type: "FeatureCollection",
    features: all.map((properties) => ({ type: "Feature", properties, geometry })),
  });

describe("a person's details", () => {
  test("go to private fields, where a sign-up form also asks for the business's own", async () => {
    expect(
      await rowsOf([
        "Timestamp,Email Address,Name,Phone Number,What is your business called?,Business address,Business email",
        "3/4/2030 8:15:00,home@example.org,A Respondent,415 555 0142,Made-up Deli,7 Test St,deli@example.org",
      ]),
    ).toEqual([
      {
        name: "Made-up Deli",
        street: "7 Test St",
        email: "deli@example.org",
        admin_email: "home@example.org",
        contact_phone: "415 555 0142",
        contact_firstname: "A Respondent",
      },
    ]);
  });

  test("stay private in doubt, and the warning says how to publish them", async () => {
    const file = ["Company,Owner name,Address,Phone", "Made-up Deli,An Owner,7 Test St,415 555 0142"];
    const { rows, warnings } = await read(file);
    expect(rows[0]).toMatchObject({ name: "Made-up Deli", contact_phone: "415 555 0142" });
    expect(rows[0].phone).toBeUndefined();
    expect(warnings[0].message).toContain("column=phone:Phone");
    expect((await rowsOf(file, "phone:Phone"))[0].phone).toBe("415 555 0142");
  });

  test.each([
    "Contact",
    "Owner",
    "Point of Contact",
    "Business contact person",
    "Proprietor",
    "Name (First)",
    "OWNERNAME",
    "Name of person who answered",
    "Spoke to",
  ])("stay private beside a column of people called %s", async (header) => {
    const email = header === "Spoke to" ? "pat@example.org" : "home@example.org";
    const file = [
      `Business,${header},Phone,Email,Address`,
      `Made-up Deli,Pat Sample,415 555 0142,${email},7 Test St`,
    ];
    expect(await rowsOf(file)).toEqual([
      {
        name: "Made-up Deli",
        street: "7 Test St",
        contact_firstname: "Pat Sample",
        contact_phone: "415 555 0142",
        admin_email: email,
      },
    ]);
  });

  test.each([
    ["Contact", "https://example.org/contact"],
    ["Woman owner", "Yes"],
    ["Neighbourhood name", "North Beach"],
    ["Sign reads", "Made-up Deli"],
    ["addr:city,owner", "Nowhere,Pat Sample"],
  ])("are not suspected because of %s", async (header, cell) => {
    const file = [`Name,${header},Email,Address`, `Made-up Deli,${cell},deli@example.org,7 Test St`];
    expect((await rowsOf(file))[0].email).toBe("deli@example.org");
  });

  test("are not taken for the name, on a form that does not ask for the business's", async () => {
    await expect(read(["Timestamp,Name,Address", "3/4/2030,A Respondent,7 Test St"])).rejects.toMatchObject({
      code: "import_invalid",
      message: expect.stringContaining("column=name:Header"),
    });
  });
});

describe("the name", () => {
  test.each([
    ["Business Name,DBA", ["Deli,N/A"]],
    ["Business Name,DBA (if applicable)", ["An Owner,Deli"]],
    ["Company Name,Store Name", ["Unreal Inc,Deli"]],
    ["Name,Restaurant", ["Deli,Y"]],
    ["Name,Market Name", ["Deli,Ferry Plaza"]],
    ["Name,Business", ["Deli,Retail", "Bakery,Retail"]],
    ["Nom,Prénom,Raison sociale", ["Exemple,Pat,Deli"]],
    ["Business name,Trading location", ["Deli,Stall 2"]],
  ])("is found among %s", async (headers, rows) => {
    expect((await rowsOf([`${headers},Address`, ...rows.map((row) => `${row},7 Test St`)]))[0].name).toBe(
      "Deli",
    );
  });

  test.each(["Farm name", "Name of your food truck"])(
    "is asked for, when a person's is beside %s",
    async (header) => {
      const file = [`Name,${header},Email,Address`, "Pat Sample,Sunny Acres,pat@example.org,7 Test St"];
      await expect(read(file)).rejects.toMatchObject({ message: expect.stringContaining("column=name:") });
    },
  );
});

test.each([
  ["Submit Date (UTC)", "x"],
  ["Carimbo de data/hora", "03/04/2030 08:15:00"],
])("a form known only by %s keeps its emails private", async (header, cell) => {
  const file = [`${header},Email,Business name,Business address`, `${cell},home@example.org,Deli,7 Test St`];
  expect(await rowsOf(file)).toEqual([
    { name: "Deli", street: "7 Test St", admin_email: "home@example.org" },
  ]);
});

test("a home's flat and city are not added to the business's street", async () => {
  const file = ["Address,Apt,City,Business name,Business address", "9 Home Rd,4,Elsewhere,Deli,7 Test St"];
  expect(await rowsOf(file)).toEqual([{ name: "Deli", street: "7 Test St" }]);
});

test("OpenStreetMap's stray tags do not displace its usual ones", async () => {
  const usual = (name) => ({ type: "node", name, shop: "deli", "addr:street": "Test St", phone: "555 0142" });
  const stray = { company: "Unreal Inc", "addr:full": "9 Test St", "contact:phone": "555 0199" };
  const rows = await rowsOf(features([usual("A"), usual("B"), { ...usual("C"), ...stray }]));
  expect(rows.map(({ name, type, street, phone }) => [name, type, street, phone].join())).toEqual([
    "A,deli,Test St,555 0142",
    "B,deli,Test St,555 0142",
    "C,deli,Test St,555 0199",
  ]);
});

test("a house number with no street is not an address", async () => {
  const { rows, errors } = await read(["Name,Number,Street", "Made-up Deli,7,Test St", "Total,7,"]);
  expect(rows).toEqual([{ name: "Made-up Deli", street: "7 Test St" }]);
  expect(errors).toEqual([{ row: 3, field: "street", message: "Is required." }]);
});

test("a bare No. that counts the rows is not a house number", async () => {
  const rows = await rowsOf(["No.,Street,Name", "1,Test St,A", "2,Test St,B", "3,Test St,C"]);
  expect(rows.map(({ street }) => street)).toEqual(["Test St", "Test St", "Test St"]);
});

test.each([
  ["No,Street", "12,Highway 1", "No"],
  ["Street,City,House", "Test St,Nowhere,7", "House"],
  ["Door,Street", "7,Test St", "Door"],
  ["Address,Further address", "7 Test St,Stall 2", "Further address"],
])("under %s, a column that may be part of the address is named", async (headers, cells, unread) => {
  const { warnings } = await read([`Name,${headers}`, `Deli,${cells}`]);
  expect(warnings.find(({ field }) => field === "street").message).toContain(`may be in "${unread}"`);
});

test("columns that share the street's prefix are read, and the mailing address is not", async () => {
  const file = [
    "DBA Name,Prem Addr 1,Prem Addr 2,Prem City,Prem State/Province,Mail Addr 1,Mail City,Source Zipcode",
    "Deli,7 Test St,Stall 2,Nowhere,CA,9 Home Rd,Elsewhere,94114",
  ];
  const { rows, warnings } = await read(file);
  expect(rows).toEqual([
    { name: "Deli", street: "7 Test St, Stall 2", city: "Nowhere", state: "CA", zip: "94114" },
  ]);
  expect(warnings.map(({ field }) => field)).not.toContain("street");
});

test.each([
  ["Site", "https://example.org"],
  ["Market", "Ferry Plaza"],
])("beside Name, %s is not the name", async (header, cell) => {
  expect((await rowsOf([`Name,${header},Address`, `Deli,${cell},7 Test St`]))[0].name).toBe("Deli");
});

// The first release ignored the spaces in these.
test.each(
  Object.entries({
    name: "business name,dba name,merchant name,store name,shop name,restaurant name,location name,company name",
    type: "business type",
    street:
      "street address,address 1,address line 1,business address,full address,formatted address,addr street",
    city: "business city,addr city",
    state: "business state,addr state",
    zip: "zip code,postal code,business postal code,addr postcode",
    lat: "business latitude",
    lng: "business longitude",
    phone: "phone number,business phone,business phone number",
    email: "email address",
    website: "website url,details url",
    image_url: "image url,photo url",
    maps_page: "maps page,maps url,google maps,google maps url",
    google_id: "google id,google place id,place id",
    opening_hours: "opening hours,business hours,opening times",
    contact_firstname: "contact firstname,first name",
    contact_lastname: "contact lastname,last name",
  }),
)("headers for the %s are known when run together", (field, headers) => {
  for (const header of headers.toUpperCase().replaceAll(" ", "").split(","))
    expect(guessColumns([new Column(0, header, [])], new Map()).sources.has(field), header).toBe(true);
});

test.each([
  "LEGAL NAME,DBA",
  "Business Name,Doing Business As",
  "Ownership Name,Trading name",
  "DBA Name,AKA Name",
  "Business Name,Business Name 2",
])("under %s, the trading name wins, and the legal one fills its blanks", async (headers) => {
  const rows = await rowsOf([
    `${headers},Address`,
    "AN OWNER,Made-up Deli,7 Test St",
    "UNREAL INC,,9 Test St",
  ]);
  expect(rows.map(({ name }) => name)).toEqual(["Made-up Deli", "UNREAL INC"]);
});

test.each([
  [
    "OpenStreetMap's tags",
    features(["7", "410"].map((n) => ({ name: "Deli", "addr:housenumber": n, "addr:street": "Test St" }))),
    ["7 Test St", "410 Test St"],
  ],
  [
    "a German list, where the number comes last",
    ["Name;Straße;Hausnummer", "Deli;Probeweg;7", "Deli;Probeweg;41a"],
    ["Probeweg 7", "Probeweg 41a"],
  ],
  ...["House,Street", "Address Building,Address Street Name", "Street #,Street", "ADDRNUM,STREETNAME"].map(
    (headers) => [headers, [`Name,${headers}`, "Deli,7,Test St"], ["7 Test St"]],
  ),
  ["capitals", ["NAME,ADDRESS1,ADDRESS2", "Deli,7 Test St,Stall 2"], ["7 Test St, Stall 2"]],
  [
    "a second line",
    ["Business name,Address line 1,Address line 2", "Deli,7 Test St,Stall 2", "Deli,7 Test St,"],
    ["7 Test St, Stall 2", "7 Test St"],
  ],
])("the whole address is read from %s", async (_, file, streets) => {
  expect((await rowsOf(file)).map(({ street }) => street)).toEqual(streets);
});

test("a French list gives its postcode and town", async () => {
  const file = ["Nom;Adresse;Code postal;Commune", "Épicerie;7 rue d'Essai;01000;Nulle-Part"];
  expect(await rowsOf(file)).toEqual([
    { name: "Épicerie", street: "7 rue d'Essai", zip: "01000", city: "Nulle-Part" },
  ]);
});

test("OpenStreetMap's contact tags are public, and its shop tag is the type", async () => {
  const contacts = { phone: "+1 415 555 0142", website: "https://example.org", email: "deli@example.org" };
  const tags = Object.fromEntries(Object.entries(contacts).map(([key, value]) => [`contact:${key}`, value]));
  expect(await rowsOf(features([{ shop: "deli", name: "Deli", "addr:street": "Test St", ...tags }]))).toEqual(
    [{ name: "Deli", type: "deli", street: "Test St", ...contacts, ...HERE }],
  );
});

describe("a position", () => {
  test.each([
    ["Location", '"(37.761, -122.435)"'],
    ["Coordinates", '"37.761,-122.435"'],
    ["Any header at all", "POINT (-122.435 37.761)"],
    ["X,Y", "-122.435,37.761"],
    ["Latitude,Longitude,Lat,Long", "37.761,-122.435,40.7,-74.1"],
    ["Lat,Longitude,Latitude", "40.7,-122.435,37.761"],
  ])("is found under %s", async (headers, cells) => {
    expect(await rowsOf([`Name,Site Address,${headers}`, `Deli,7 Test St,${cells}`])).toEqual([
      { name: "Deli", street: "7 Test St", ...HERE },
    ]);
  });

  test("is taken out of an address that ends with it", async () => {
    expect(await rowsOf(["name,Location 1", 'Deli,"7 Test St\nNowhere, CA\n(37.761, -122.435)"'])).toEqual([
      { name: "Deli", street: "7 Test St", city: "Nowhere", state: "CA", ...HERE },
    ]);
  });

  test("follows the order that its header states, and a doubtful order gets a warning", async () => {
    const file = (header) => [`Name,Address,${header}`, 'Deli,7 Test St,"-0.1276, 51.5072"'];
    expect(await read(file("lon_lat"))).toMatchObject({
      rows: [{ lat: 51.5072, lng: -0.1276 }],
      warnings: [],
    });
    expect((await read(file("Where"))).warnings[0].message).toContain("latitude first");
  });

  test("is not made from hours or prices", async () => {
    expect(await rowsOf(["Name,Address,Hours,Price", 'Deli,7 Test St,9.00 / 17.30,"10.50, 20.00"'])).toEqual([
      { name: "Deli", street: "7 Test St", opening_hours: ["9.00 / 17.30"] },
    ]);
  });

  test("is never an address", async () => {
    const file = ["Name,Address", 'Deli,"37.761, -122.435"'];
    await expect(read(file)).rejects.toMatchObject({ message: expect.stringContaining("column=address:") });
    expect((await read(file, "address:Address")).errors[0].message).toContain("Is a position");
  });

  test("is not made from the metres of a map projection", async () => {
    const [row] = await rowsOf(["X,Y,Name,Address", "6001234.5,2105678.9,Deli,7 Test St"]);
    expect(row).toEqual({ name: "Deli", street: "7 Test St" });
  });

  test("is the middle of a building's outline", async () => {
    const ring = [
      [-122.436, 37.76],
      [-122.434, 37.76],
      [-122.434, 37.762],
      [-122.436, 37.762],
      [-122.436, 37.76],
    ];
    const [row] = await rowsOf(
      features([{ name: "Deli", address: "7 Test St" }], { type: "Polygon", coordinates: [ring] }),
    );
    expect(row).toMatchObject({ lat: expect.closeTo(HERE.lat, 6), lng: expect.closeTo(HERE.lng, 6) });
  });
});

test("nested values are dotted columns, which are guessed and can be chosen", async () => {
  const file = features([
    { location: { name: "Deli", address: "7 Test St" }, note: { by: { text: "Other" } } },
  ]);
  expect(await rowsOf(file)).toEqual([{ name: "Deli", street: "7 Test St", ...HERE }]);
  expect((await read(file, "name:location.name")).columns.name).toBe("location.name");
  expect((await rowsOf(file, "name:note.by.text"))[0].name).toBe("Other");
});

test.each([
  ["a nested point, whose type is not the shop's", { address: "7 Test St", location: POINT }, HERE],
  ["a point in lower case", { address: "7 Test St", location: { ...POINT, type: "point" } }, HERE],
  ["half a point", { address: "7 Test St", location: { ...POINT, coordinates: [null, 37.761] } }, {}],
  [
    "Socrata's address inside a string",
    {
      location_1: {
        latitude: "37.761",
        longitude: "-122.435",
        human_address: '{"address":"7 Test St","zip":"94114"}',
      },
    },
    { zip: "94114", ...HERE },
  ],
  [
    "a pair with its longitude first",
    { address: { building: "7", street: "Test St", coord: [-73.85, 40.84] } },
    { lat: 40.84, lng: -73.85 },
  ],
])("a JSON list may have %s", async (_, item, rest) => {
  expect(await rowsOf(JSON.stringify([{ name: "Deli", ...item }]))).toEqual([
    { name: "Deli", street: "7 Test St", ...rest },
  ]);
});

test("a wallet's or a computer's address is not a street", async () => {
  const file = ["Business,Wallet address,IP address", `Deli,0x${"ab12".repeat(10)},192.0.2.1`];
  await expect(read(file)).rejects.toMatchObject({ message: expect.stringContaining("column=address:") });
});

test("column= joins columns and falls back between them, and the report says so in the same words", async () => {
  const file = ["A,B,No.,Road,Floor,Up + down", ",Unreal Inc,7,Test St,Rear,x"];
  const columns = { name: "A | B", street: "No. + Road, Floor", description: "Up + down" };
  const choices = Object.entries(columns).map((pair) => pair.join(":"));
  expect(await read(file, ...choices)).toMatchObject({
    rows: [{ name: "Unreal Inc", street: "7 Test St, Rear", description: "x" }],
    columns,
  });
});

test("KML is named, with the way to convert it", async () => {
  const file = '<?xml version="1.0"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"></kml>';
  await expect(read(file)).rejects.toMatchObject({ message: expect.stringMatching(/is KML.*ogr2ogr/) });
});

test("a zip loses what a program added to it", async () => {
  const rows = await rowsOf(["name,address,zip", "A,7 Test St,94114.0", 'B,9 Test St,"=""02139"""']);
  expect(rows.map(({ zip }) => zip)).toEqual(["94114", "02139"]);
});

test.each([
  ["City Name,State Code", "Nowhere,CA", { city: "Nowhere", state: "CA" }],
  ["contact_website", "https://example.org", { website: "https://example.org" }],
  [
    "Operation Hours,Market Link",
    "Sat 9-1,https://example.org",
    { opening_hours: ["Sat 9-1"], website: "https://example.org" },
  ],
  ["Store link,Website", "https://maps.example.org,https://example.org", { website: "https://example.org" }],
  ["Location Description", "7 TEST 90000-0001", {}],
  [
    "name_de,phone,email",
    "Gasthof Erfunden,555 0142,inn@example.org",
    { phone: "555 0142", email: "inn@example.org" },
  ],
  ["display_name,phone", "Deli On Test,555 0142", { phone: "555 0142" }],
])("under %s, each value is what its header says", async (headers, cells, fields) => {
  expect(await rowsOf([`Name,Address,${headers}`, `Deli,7 Test St,${cells}`])).toEqual([
    { name: "Deli", street: "7 Test St", ...fields },
  ]);
});

test("a display name is the name", async () => {
  expect(await rowsOf('[{"displayName":"Deli","streetAddress":"7 Test St"}]')).toEqual([
    { name: "Deli", street: "7 Test St" },
  ]);
});

test.each([
  ["address_su,address_th,address__1,address__2,address_fu", "7,Test St,Rear,Nowhere,7 Test St Rear Nowhere"],
  ["Address,Street", "7,Test St"],
])("under %s, the address is asked for", async (headers, cells) => {
  await expect(read([`name,${headers}`, `Deli,${cells}`])).rejects.toMatchObject({
    message: expect.stringContaining("column=address:"),
  });
});

test("a column of dates is not the approval, and another program's revision is not ours", async () => {
  const file = ["Applicant,Address,Approved,Revision", "Deli,7 Test St,01/05/2030 12:00:00 AM,B"];
  expect(await read(file, "name:Applicant")).toMatchObject({
    ignored_columns: ["Approved", "Revision"],
    warnings: [],
  });
});
