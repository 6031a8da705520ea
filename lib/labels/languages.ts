import { setOf } from "./text";

export interface Language {
  /** Its own, and what sites write in place of that. */
  codes: string[];
  /** The endings of hosts that speak for it. */
  countries: string[];
  /** The name of the one generated menu. */
  more: string;
  /** What ends "Fees, Housing & more". */
  andMore: string;
  /** Small words and usual pages' names that tell it from most others, without case or accents. */
  words?: Set<string>;
  /** Letters that do. */
  letters?: RegExp;
}

/** A folder or an entry of one of these names is as often a department or a country. */
export const UNSURE_CODES = new Set(["it", "cs", "no", "uk"]);

/** The languages that generated menus are named in. Of two that fit as well, the first is taken. */
export const LANGUAGES: Language[] = [
  {
    codes: ["en"],
    countries: [],
    more: "More",
    andMore: " & more",
    words: setOf(`the and of to with for how what your our about us get started help support`),
  },
  {
    codes: ["de"],
    countries: ["de", "at", "ch"],
    more: "Mehr",
    andMore: " & mehr",
    words: setOf(`und der die das fur fuer mit von im zur zum uber ueber uns kontakt impressum
      datenschutz aktuelles leistungen startseite veranstaltungen`),
    letters: /[ßü]/,
  },
  {
    codes: ["fr"],
    countries: ["fr"],
    more: "Plus",
    andMore: " et plus",
    words: setOf(`et le la les des du pour une aux sur nos nous notre propos accueil actualites
      equipe`),
    letters: /[œêîû]/,
  },
  {
    codes: ["es"],
    countries: ["es", "mx", "ar", "cl"],
    more: "Más",
    andMore: " y más",
    words: setOf(`y el la los las del para por con sobre nosotros quienes contacto inicio noticias
      servicios`),
    letters: /[ñ¿]/,
  },
  {
    codes: ["it"],
    countries: ["it"],
    more: "Altro",
    andMore: " e altro",
    words: setOf(`il la di del della dei delle degli gli con chi siamo contatti notizie servizi
      prodotti`),
    letters: /[ìò]/,
  },
  {
    codes: ["nl"],
    countries: ["nl"],
    more: "Meer",
    andMore: " & meer",
    words: setOf(`het een van voor met naar bij ons onze nieuws diensten werken voorwaarden
      veelgestelde`),
  },
  {
    codes: ["pt"],
    countries: ["pt", "br"],
    more: "Mais",
    andMore: " e mais",
    words: setOf(`da dos das em uma para sobre quem contato contactos inicio noticias servicos
      produtos`),
    letters: /[ãõ]/,
  },
  {
    codes: ["pl"],
    countries: ["pl"],
    more: "Więcej",
    andMore: " i więcej",
    words: setOf(`dla oraz jak nas kontakt aktualnosci oferta cennik polityka uslugi`),
    letters: /[ąęłńśźż]/,
  },
  {
    codes: ["cs", "cz"],
    countries: ["cz"],
    more: "Další",
    andMore: " a další",
    words: setOf(`jak nas kontakt kontakty aktuality sluzby novinky uvod`),
    letters: /[ěřů]/,
  },
  {
    codes: ["sv"],
    countries: ["se"],
    more: "Mer",
    andMore: " med mera",
    words: setOf(`och att till om oss kontakt kontakta nyheter tjanster`),
    letters: /å/,
  },
  {
    codes: ["da", "dk"],
    countries: ["dk"],
    more: "Mere",
    andMore: " og mere",
    words: setOf(`og til af om kontakt nyheder ydelser vores`),
    letters: /[æøå]/,
  },
  {
    codes: ["no", "nb", "nn"],
    countries: ["no"],
    more: "Mer",
    andMore: " med mer",
    words: setOf(`og til av om oss kontakt nyheter tjenester`),
    letters: /[æøå]/,
  },
  {
    codes: ["fi"],
    countries: ["fi"],
    more: "Lisää",
    andMore: " ja muut",
    words: setOf(`ja etusivu meista yhteystiedot palvelut uutiset`),
    letters: /ää/,
  },
  { codes: ["ru"], countries: ["ru"], more: "Ещё", andMore: " и другое", letters: /[ыэё]/ },
  {
    codes: ["uk", "ua"],
    countries: ["ua"],
    more: "Більше",
    andMore: " та інше",
    letters: /[іїєґ]/,
  },
  {
    codes: ["ja", "jp"],
    countries: ["jp"],
    more: "その他",
    andMore: "など",
    letters: /[\p{sc=Hiragana}\p{sc=Katakana}]/u,
  },
  {
    codes: ["ko", "kr"],
    countries: ["kr"],
    more: "더보기",
    andMore: " 등",
    letters: /\p{sc=Hangul}/u,
  },
  {
    codes: ["zh", "cn"],
    countries: ["cn", "tw"],
    more: "更多",
    andMore: "等",
    letters: /\p{sc=Han}/u,
  },
];
