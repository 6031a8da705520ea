import { setOf } from "./text";

// What sites call their usual pages, in English, German, French, Spanish, Italian, Dutch, Portuguese,
// Polish, Czech, the Nordic languages and Japanese. All are without case, accents or spaces.

export const POSTS = setOf(`
  blog blogs blogposts post posts news newsroom article articles stories press pressreleases releases updates
  announcements events event episodes podcast podcasts webinars jobs vacancies casestudies insights
  aktuelles aktuell nachrichten neuigkeiten meldungen presse pressemitteilungen beitrage artikel
  veranstaltungen termine actualites actualite actus evenements communiques agenda noticias eventos
  articulos prensa novedades notizie novita articoli eventi comunicati nieuws berichten evenementen
  vacatures artigos aktualnosci wydarzenia aktuality novinky nyheter nyheder uutiset
  oshirase topics column ニュース お知らせ ブログ 新着情報 記事 イベント コラム`);

export const PRODUCTS = setOf(`
  product products item items shop store produkt produkte produit produits boutique producto productos
  tienda prodotto prodotti negozio producten winkel produto produtos loja produkty sklep produkter
  tuotteet 商品 製品 商品一覧`);

/** Where a shop sorts its products. These belong in the menus. */
export const SHELVES = setOf(`collections collection productcategory catalog catalogue kategorien`);

export const PEOPLE = setOf(`
  people person staff team ourteam ourpeople faculty profile profiles members directory speakers
  experts doctors personen mitarbeiter mitarbeitende personnes equipe annuaire personas equipo personal
  persone medewerkers mensen equipa pessoas pracownicy zespol lide medarbetare medarbejdere ansatte
  henkilosto スタッフ メンバー 教員 教員紹介 スタッフ紹介`);

export const TAGS = setOf(`
  tag tags tagged producttag author schlagwort schlagworte stichwort autor etiquette motcle motscles
  auteur etiqueta etiquetas autore etichetta trefwoord tagi stitek etikett タグ`);

export const CATEGORIES = setOf(`
  category categories kategorie categorie categoria categorias kategoria kategori カテゴリー カテゴリ`);

export const PAGING = setOf(`page paged p seite pagina strona strana sida side sivu`);

export const SEARCH = setOf(`
  search searchresults suche suchergebnisse recherche buscar busqueda buscador ricerca cerca zoeken
  busca pesquisa szukaj hledat sok haku 検索 検索結果`);

export const CARTS = setOf(`
  cart basket shoppingcart checkout wishlist warenkorb kasse merkliste panier commande carrito cesta
  finalizarcompra carrello cassa winkelwagen winkelmand afrekenen carrinho koszyk kosik varukorg kurv
  handlekurv ostoskori カート 買い物かご`);

export const THANKS = setOf(`
  thankyou thanks thankyoupage confirmation orderconfirmation orderreceived unsubscribe unsubscribed
  danke vielendank dankeseite bestatigung merci gracias grazie bedankt obrigado dziekujemy dekujeme
  tack kiitos ありがとうございました 送信完了 完了`);

/** Pages and folders that a site's software makes for itself. */
export const MACHINERY = setOf(`
  404 403 500 error notfound pagenotfound feed rss atom wpadmin wplogin wpjson wpcontent cdncgi cgibin`);

export const SIGN_IN = setOf(`
  login signin myaccount account einloggen meinkonto connexion moncompte iniciarsesion micuenta accedi
  inloggen minhaconta logowanie ログイン マイページ`);

export const SIGN_UP = setOf(`
  signup register createaccount createanaccount registrieren registrierung inscription registrarse
  registrati registreren rejestracja 会員登録`);

/** What happens on the way through a form or a sign-in. */
export const STEPS = setOf(`
  logout signout logoff loggedout signedout passwordreset
  verify verifyemail confirm confirmemail submitted success sessionexpired sessiontimeout
  accessdenied unauthorized forbidden oauth callback sso
  abmelden passwortvergessen deconnexion motdepasseoublie cerrarsesion uitloggen wachtwoordvergessen
  wyloguj ログアウト 確認`);

/** With a number, one page of a form: "step-2". */
export const STEP = setOf(`step schritt etape paso passo stap etapa krok steg trin vaihe`);

/** Labels that say nothing of what is behind them, in whichever menu they stand. */
export const EMPTY_LABELS = setOf(`
  miscellaneous misc other others otherstuff otherthings otherpages otherlinks otherinfo otherinformation
  stuff things various etc extra extras general moreinfo moreinformation morestuff morelinks clickhere here
  learnmore readmore untitled newpage page link item menuitem uncategorized uncategorised
  sonstiges verschiedenes diverses allerlei weiteres allgemeines hierklicken mehrerfahren
  divers autre autres cliquezici ensavoirplus otros otras varios miscelanea hazclicaqui leermas
  varie altro altri cliccaqui overig overige diversen klikhier leesmeer outros outras diversos cliqueaqui
  inne rozne pozostale ostatni ruzne ovrigt ovrig ovriges diverse annet andet øvrigt øvrig muut sekalaista
  その他 いろいろ こちら`);

/** A legal page's name has one of these words, and otherwise only `LEGAL_FILLERS`. */
export const LEGAL = setOf(`
  privacy terms cookie cookies accessibility imprint legal disclaimer copyright trademark trademarks
  gdpr tos acceptable sitemap conditions license licence colophon
  impressum datenschutz datenschutzerklarung datenschutzhinweise agb nutzungsbedingungen
  barrierefreiheit barrierefreiheitserklarung widerruf widerrufsbelehrung haftungsausschluss rechtliches
  legales confidentialite accessibilite cgu cgv personnelles
  privacidad accesibilidad terminos condiciones legali accessibilita termini condizioni
  privacybeleid privacyverklaring cookiebeleid cookieverklaring voorwaarden toegankelijkheid colofon
  privacidade termos acessibilidade prywatnosci regulamin dostepnosci rodo soukromi pristupnosti podminky
  integritetspolicy tillganglighet tillganglighetsredogorelse villkor privatlivspolitik personvern
  tilgaengelighed tietosuoja tietosuojaseloste saavutettavuusseloste kiyaku tokushoho`);

export const LEGAL_FILLERS = setOf(`
  policy policies notice notices statement declaration and of use service sale website web site our
  information settings eu uk und zur erklarung richtlinie mentions politique de d et generales
  utilisation vente donnees aviso politica y uso declaracion note informativa sulla e di dichiarazione
  algemene polityka deklaracja ochrana prohlaseni o obchodni`);

/** Names whose words run together, or that say it in other words. */
export const LEGAL_PHRASES =
  /^(?:privacypolicy|termsofuse|termsofservice|sitepolicy|sitemap|dataprotection|plandusite|mapadelsitio|mapaweb)$|プライバシー|個人情報|利用規約|特定商取引|サイトポリシー|アクセシビリティ|免責事項|サイトマップ/;

/** Folders that hold nothing else. */
export const LEGAL_FOLDERS = setOf(`legal policies policy rechtliches`);

/** Sections that a site keeps its legal pages in. */
export const ABOUT = setOf(`
  about aboutus company corporate legal policies policy pages page info help site meta footer service
  uberuns ueberuns unternehmen apropos nosotros quienessomos chisiamo overons sobre onas omoss 会社概要`);

/** Where a visitor starts, in a section or on a site. */
export const STARTS = setOf(`
  home homepage start overview introduction intro gettingstarted getstarted quickstart startseite
  ubersicht uberblick einfuhrung accueil presentation inicio introduccion overzicht 概要 はじめに`);

/** What a site offers. */
export const OFFERS = setOf(`
  services solutions features leistungen servicios servizi diensten servicos oferta sluzby tjanster
  サービス`);

export const PRICES = setOf(`
  pricing prices preise tarifs precios prezzi prijzen tarieven precos cennik cenik priser hinnat 料金`);

export const HELP = setOf(
  `help gethelp support helpandsupport faq faqs hilfe aide ayuda よくある質問`,
);

export const ABOUT_US = setOf(`
  about aboutus whoweare company uberuns ueberuns unternehmen apropos quisommesnous nosotros
  sobrenosotros quienessomos chisiamo overons sobre quemsomos onas omoss omos meista 会社概要 关于我们 회사소개`);

export const CONTACT = setOf(`
  contact contactus contacts getintouch kontakt kontakty nouscontacter contacto contatti contato
  contactos yhteystiedot お問い合わせ 联系我们 문의하기`);

/** Pages that visitors look for in a main menu. */
export const MAIN = new Set([
  ...[ABOUT, ABOUT_US, CONTACT, HELP, OFFERS, PRICES].flatMap((words) => [...words]),
  ...setOf(`
  work portfolio projects resources docs documentation download downloads gettingstarted getstarted
  getinvolved community careers locations reviews testimonials gallery donate visit apply subscribe
  newsletter archive referenzen karriere access recruit アクセス`),
]);
