import { readableName } from './labels.js';

/**
 * Everyday words of business schemas, which choose among items that already have the right type and
 * shape. Before the bar are those that end a name, in English, German, Dutch and ISO 20022's short
 * forms. After it are those that start one, in Italian, French, Spanish and Portuguese. A star
 * stands for the rest of a compound.
 */
const MEANINGS = {
  name: '*name nm firma *naam navn namn | nome denominazione ragione nom nombre nazwa',
  title: 'title subject titel betreff onderwerp | titolo oggetto titre titulo',
  givenName: 'first given forename firstname vorname voornaam voornamen | prenom',
  familyName:
    'last family surname lastname nachname familienname achternaam | cognome apellido* sobrenome',
  description:
    'description desc *beschreibung *bezeichnung *omschrijving | descrizione libelle designation descripcion descricao',
  note: 'note notes comment* remark* text *bemerkung* kommentar *opmerking* toelichting | observac*',
  code: 'id code number no nr *nummer *kennung | codice numero codigo',
  kind: 'type tp kind name nm key code art typ soort naam | tipo nome nom nombre cle',
  address: 'address *anschrift *adresse *adres | indirizzo sede direccion endereco morada',
  street: 'street strt strasse straat | via rue calle rua',
  city: 'city town twn ort stadt *plaats | comune citta ville ciudad cidade',
  postcode: 'postcode postal zip zipcode pst plz postleitzahl | cap cep',
  country: 'country ctry land | nazione paese pays pais',
  bank: 'iban bic bicfi swift',
  quantity:
    'quantity qty hours duration *menge anzahl stunden dauer aantal hoeveelheid uren | quantita quantite cantidad quantidade ore heures horas',
  price: 'price *preis *prijs | prezzo prix precio preco',
  amount: 'amount amt *betrag *bedrag | importo montant importe',
  unit: '*curr* ccy *unit* uom *wahrung *waehrung *einheit munt *eenheid | valuta divisa devise moneda unidad* moeda',
  percent:
    'percent percentage pct *prozent* *procent rate *satz tarief | aliquota taux tasa percentuale pourcentage porcentaje',
  due: 'due deadline needed payable fallig* faellig* *frist zahlungsziel verval* uiterste | scadenza echeance vencimiento vencimento',
  payment: 'payment pmt execution exctn zahlung* betaal* | pagamento paiement pago',
  start: 'start* begin* from von van | inizio debut inicio',
  end: 'end ende* until to bis eind* tot | fine fin fim',
  technical: '*version *versie meta metadata extension* signature* signatur | versione versao',
} as const;

export type Meaning = keyof typeof MEANINGS;

const MOST_REMEMBERED = 5000;
const patterns = new Map<Meaning, readonly [any: RegExp, leading: RegExp]>();
const words = new Map<string, readonly string[]>();

/** Whether the name is of that kind: `itemName`, `Firmenname` and `NomeCliente` are all names. */
export function means(name: string, meaning: Meaning): boolean {
  const [any, leading] = patternsOf(meaning);
  const all = plainWords(name);
  return any.test(all.at(-1) ?? '') || leading.test(all[0] ?? '');
}

/** Whether any word of the name has that meaning. */
export function mentions(name: string, meaning: Meaning): boolean {
  const [any] = patternsOf(meaning);
  return plainWords(name).some((word) => any.test(word));
}

/** In lower case, without accents, and without the digits that number namesakes. */
export function plainWords(name: string): readonly string[] {
  if (words.size > MOST_REMEMBERED) words.clear();
  const found =
    words.get(name) ??
    readableName(name)
      .toLowerCase()
      .replaceAll('ß', 'ss')
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .match(/\p{L}+/gu) ??
    [];
  words.set(name, found);
  return found;
}

function patternsOf(meaning: Meaning): readonly [any: RegExp, leading: RegExp] {
  const patternOf = (list: string): RegExp =>
    new RegExp(`^(?:${list.replaceAll(' ', '|').replaceAll('*', '.*')})$`);
  const [ending = '', leading = ending] = MEANINGS[meaning].split(' | ');
  const found = patterns.get(meaning) ?? [patternOf(`${ending} ${leading}`), patternOf(leading)];
  patterns.set(meaning, found);
  return found;
}
