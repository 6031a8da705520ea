import { compact, fold, setOf } from "./text";

/** English labels that could stand in any section. They read well after its name. */
const ENGLISH = setOf(`
  overview introduction intro summary basics background general information info details index home
  contact contacts openinghours hours location locations directions map staff team people members
  faq faqs help support news events resources links forms documents downloads publications projects
  policies policy rules guidelines guide guides tutorial tutorials examples reference requirements
  fees prices rates services history installation setup configuration usage training reports data
  archive gallery calendar schedule registration eligibility procedures process tools features`);

/** Labels that are as vague, but do not: they take the section's name and a colon. */
const OTHERS = setOf(`
  about aboutus contactus gettingstarted getstarted howitworks
  ubersicht uberblick einfuhrung kontakt offnungszeiten aktuell aktuelles mitarbeitende anmeldung
  projekte publikationen veranstaltungen angebot angebote formulare preise anfahrt
  presentation apercu horaires equipe actualites tarifs formulaires projets acces
  presentacion introduccion contacto horario horarios equipo noticias tarifas proyectos
  presentazione contatti orari notizie progetti overzicht openingstijden nieuws contato
  aktualnosci oppettider 概要 はじめに お問い合わせ お知らせ アクセス 料金 よくある質問`);

/** Whether a label means little away from its section: "Opening hours", "2024", "Part 2". */
export function isVague(label: string): boolean {
  const key = compact(label);
  return ENGLISH.has(key) || OTHERS.has(key) || /^(?:v|part|step|chapter)?\d*$/.test(key);
}

/** "Library opening hours", or "Library: Contact us". */
export function inContext(label: string, section: string): string {
  if (fold(label).includes(fold(section))) return label;
  const readsOn = ENGLISH.has(compact(label)) && /^[A-Za-z]+(?: [A-Za-z]+)?$/.test(section);
  if (!readsOn) return `${section}: ${label}`;
  return `${section} ${label.replace(/\b[A-Z](?=[a-z]{2})/g, (letter) => letter.toLowerCase())}`;
}
