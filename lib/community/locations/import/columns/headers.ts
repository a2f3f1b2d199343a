// What a header says: what the column holds, and whose it is. "Owner's e-mail address" is an email, and a person's.
import { searchText } from "@/lib/platform/search";
import { IMPORT_FIELDS, type ImportField } from "../schemas";

/** Besides the fields: parts of one, and the kinds of name. */
export type Topic =
  | ImportField
  | "trading_name"
  | "legal_name"
  | "kind_of_business"
  | "kind_of_person"
  | "number"
  | "direction"
  | "suffix"
  | "unit"
  | "place"
  | "x"
  | "y";

export interface Meaning {
  topic: Topic;
  /** `elsewhere`: a mailing or billing address. `unknown`: the header has words that we can't account for. */
  owner: "business" | "unstated" | "person" | "elsewhere" | "unknown";
  /** The words that we can't account for, like "prem" in "Prem City". */
  qualifier?: string;
  /** Lower is likelier: where its phrase stands in the topic's list. */
  rank: number;
}

const BUSINESS =
  "business|company|merchant|store|shop|restaurant|venue|vendor|retailer|establishment|facility|premises?|outlet|market|" +
  "organi[sz]ation|location|site|place|physical|public|entreprise|etablissement|commerce|negocio|empresa|firma|geschaft";
const KIND_OF_PERSON =
  "contact|owners?|proprietor|founder|director|manager|applicant|respondent|submitter|person|agent|officer|licensee|" +
  "permittee|taxpayer|representative|poc|ansprechpartner(?:in)?|inhaber(?:in)?|gerant|responsable|titular|propietario";
const PERSON = `${KIND_OF_PERSON}|your|my|personal|private|home|residential|residence|mobile|cell|admin|emergency|full(?= name)`;
const ELSEWHERE = "mail|mailing|billing|shipping|registered|corporate|hq|headquarters|postal(?= address)";
const FILLER =
  "what|is|the|of|s|a|primary|main|full|formatted|number|no|link|url|addr|address|tags|properties|attributes|fields|human|geo|geometry|" +
  "gps|wgs ?84|point|coord|coordinates?|weekday|text|optional|if|any|applicable|different|1|du|de|del|la|l|der|des";

/** The first topic that fits wins, so "email address" is not an address. */
// prettier-ignore
const TOPICS: [Topic, string][] = [
  ["contact_firstname", "first name|name first|given name|vorname|prenom"],
  ["contact_lastname", "last name|name last|surname|family name|nachname|nom de famille|apellidos?"],
  ["email", "e ?mail|courriel|correo(?: electronico)?"],
  ["phone", "phone|telephone|tel|telefon(?:nummer)?|telefono"],
  ["maps_page", "(?:google )?maps? (?:url|link)|google maps"],
  ["google_id", "google place id|place id"],
  ["image_url", "image|photo|logo"],
  ["website", "web ?site|site web|site internet|sitio web|webseite|home ?page|details url|url|web|link"],
  ["zip", "zip(?: code)?|post(?:al)? ?code|code postal|codigo postal|c ?p|postleitzahl|plz|postal(?! address)"],
  ["city", "city(?: name)?|town(?: name)?|locality(?: name)?|municipality(?: name)?|commune|ville|ciudad|municipio|localidad|stadt|ort|suburb"],
  ["state", "state(?: name| code)?|province(?: name| code)?|administrative area|region|bundesland"],
  ["lat", "latitude|lat|latitud|breitengrad"],
  ["lng", "longitude|lng|lon|long|longitud|langengrad"],
  ["x", "x"],
  ["y", "y"],
  ["number", "(?:house|civic|street|st|address|addr|building|bldg) (?:number|no|num)|address building|haus ?(?:nummer|nr)|huisnummer|^(?:house|building|bldg|number|numero|no|nr)$"],
  ["direction", "(?:street )?(?:pre ?)?dir(?:ection)?(?: prefix)?"],
  ["suffix", "street (?:type|suffix)"],
  ["unit", "(?:street )?(?:address|addr|street)(?: line)? [23]|line [23]|unit|suite|ste|apt|adresszusatz|complement d adresse"],
  ["street", "street address|address(?: line)?|street(?: name)?|st name|addr(?: full)?|adresse|anschrift|direccion|strasse|straat|calle|rue"],
  ["opening_hours", "(?:opening|open|operating|operations?|trading|working) (?:hours|times)|hours(?: of operation)?|offnungszeiten|horaires|horario"],
  ["description", "description|about|summary|from the business|beschreibung"],
  ["type", "type|category|categories|amenity|kategorie|categorie|categoria"],
  ["trading_name", "(?:aka|also known as)(?: name)?|(?:dba|d b a|doing business as|trading as|t a)(?: business)?(?: name)?|(?:trade|trading|operating|assumed|fictitious)(?: business)? name|^business name 2$|enseigne|nom commercial|nombre comercial|nombre de fantasia|rotulo"],
  ["legal_name", "(?:legal|ownership|registered|corporate|entity)(?: business| entity)? name|raison sociale|razon social"],
  ["name", "name|title|display name|called|nombre|nom"],
  ["approval", "approved"],
  ["place", "^location(?: 1)?$"],
  ["kind_of_business", `^(?:${BUSINESS})$`],
  ["kind_of_person", KIND_OF_PERSON],
];

/** Words that a database runs together, as in STORENAME. Longest first, so that "address" is not cut after "addr". */
const JOINABLE = new RegExp(
  `${BUSINESS}|${KIND_OF_PERSON}|${ELSEWHERE}|name|first|last|dba|legal|trade|full|formatted|house|street|address|addr|line|number|num|city|state|zip|postal|postcode|code|latitude|longitude|phone|email|website|url|details|photo|google|maps|id|type|opening|hours|times`
    .split("|")
    .sort((a, b) => b.length - a.length)
    .join("|"),
  "gy",
);

const anyOf = (phrases: string, flags = ""): RegExp => new RegExp(`(?<![^ ])(?:${phrases})(?![^ ])`, flags);
const PATTERNS = TOPICS.map(([topic, phrases]) => ({
  topic,
  // Split at each bar that is not inside brackets.
  phrases: phrases.split(/\|(?![^(]*\))/).map((phrase) => anyOf(phrase)),
  synonyms: anyOf(phrases, "g"),
}));
const OWNERS = { elsewhere: anyOf(ELSEWHERE), business: anyOf(BUSINESS), person: anyOf(PERSON) };
const ACCOUNTED_FOR = anyOf([ELSEWHERE, BUSINESS, PERSON, FILLER].join("|"), "g");
const FIELDS = new Map(IMPORT_FIELDS.map((field) => [field.replaceAll("_", ""), field]));

export function wordsOf(header: string): string {
  const spaced = header
    .slice(0, 200)
    .replace(/([a-z])(?=[A-Z])/g, "$1 ")
    .replace(/#(?! ?\d)/, " number ")
    // In OpenStreetMap's tags, contact: marks a business's public details. So does "contact" before a website.
    .replace(/\bcontact(:(?=\w)|[ ._-]?(?=web|url))/i, "business ");
  return (searchText(spaced).match(/\p{L}+|\p{N}+/gu) ?? []).flatMap(takeApart).join(" ");
}

function takeApart(word: string): string[] {
  const parts = word.match(JOINABLE);
  return parts?.join("") === word ? parts : [word];
}

export function meaningOf(header: string): Meaning | undefined {
  const words = wordsOf(header);
  const field = FIELDS.get(words.replaceAll(" ", ""));
  // Many a file calls a person's job their position, so that field is known only by its values.
  if (field && field !== "position") return { topic: field, owner: "unstated", rank: -1 };
  let doubtful: Meaning | undefined;
  for (const { topic, phrases, synonyms } of PATTERNS) {
    for (const [rank, phrase] of phrases.entries()) {
      if (!phrase.test(words)) continue;
      const rest = words.replace(phrase, "");
      const qualifier = rest.replace(synonyms, "").replace(ACCOUNTED_FOR, "").trim();
      if (!qualifier) return { topic, rank, owner: ownerIn(words, rest) };
      doubtful ??= { topic, rank, owner: "unknown", qualifier };
    }
    // "Email address for receipts" must not go on to be an address.
    if (doubtful && ["email", "website"].includes(doubtful.topic)) break;
  }
  return doubtful;
}

function ownerIn(words: string, rest: string): Meaning["owner"] {
  if (OWNERS.elsewhere.test(rest) || /postal address/.test(words)) return "elsewhere";
  const isBusiness = OWNERS.business.test(rest);
  // "Your business" is the business, but "business owner" is a person.
  if (OWNERS.person.test(isBusiness ? rest.replace(/\b(your|my)\b/g, "") : rest) || /full name/.test(words))
    return "person";
  return isBusiness ? "business" : "unstated";
}

export const isPrivate = (words: string): boolean => ["person", "elsewhere"].includes(ownerIn(words, words));
