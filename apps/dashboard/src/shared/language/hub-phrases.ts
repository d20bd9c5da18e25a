/**
 * The hub's English, and its French. `{name}` stands for any text, which is kept; `{*name}` in the
 * French is translated in its turn. A final full stop is optional. The first match wins.
 */
export type Phrase = readonly [english: string, french: string];

const REQUESTS: Phrase[] = [
  [
    'The database is unavailable, or cannot be written',
    'La base de données est indisponible, ou refuse d’écrire.',
  ],
  [
    'The hub failed; its log has the cause',
    'Le serveur a rencontré une erreur ; son journal en donne la cause.',
  ],
  ['The hub is not hearing its stations', 'Le serveur ne reçoit plus ses stations.'],
  ['Too many event streams are open', 'Trop de tableaux de bord sont ouverts.'],
  [
    'Too many requests of this kind are waiting. Try again soon',
    'Trop de demandes de ce type sont en attente. Réessayez dans un instant.',
  ],
  ['The address must not contain a NUL character', 'L’adresse contient un caractère interdit.'],
  ['Send JSON, with Content-Type: application/json', 'Le format de la demande n’est pas reconnu.'],
  ['The body is over the limit of {limit} bytes', 'La limite est de {limit} octets.'],
  ['The body cannot be read: {cause}', 'La demande est illisible.'],
  ['cursor: expected the nextCursor of {page}', 'Cette liste a changé : rechargez la page.'],
  ['Cannot connect: {code}', 'Connexion impossible ({code})'],
  ['Cannot {method} /{path}', 'Le serveur ne connaît pas cette demande : rechargez la page.'],
];

const ACCESS: Phrase[] = [
  ['Sign in, or send a valid bearer token', 'Reconnectez-vous.'],
  ['This needs the admin role', 'Il faut être administrateur.'],
  ['This needs the {role} role', 'Votre rôle ne le permet pas.'],
  ['The {header} header is missing or wrong', 'Rechargez la page, puis recommencez.'],
  ['Wrong name or password', 'Nom ou mot de passe incorrect.'],
  ['The current password is wrong', 'Le mot de passe actuel est incorrect.'],
  ['Too many attempts. Try again in {seconds} s', 'Réessayez dans {seconds} s.'],
  ['A token has no password', 'Un jeton n’a pas de mot de passe.'],
  ['password: required with this link', 'Choisissez un mot de passe.'],
  ['name: required with this link', 'Indiquez un nom.'],
  ['The name {name} is taken', 'Le nom {name} est déjà pris.'],
  ['This link has expired or has been used', 'Ce lien a expiré ou a déjà servi.'],
  [
    '{name} is disabled. Enable this user first',
    'Le compte de {name} est désactivé. Réactivez-le d’abord.',
  ],
  [
    'There is no user {name}. Give a role to add one',
    'Il n’existe pas de compte {name}. Choisissez un rôle pour le créer.',
  ],
  [
    '{name} is the last admin. Make another one first',
    '{name} est le dernier administrateur. Nommez-en d’abord un autre.',
  ],
  ['No such user', 'Cet utilisateur n’existe pas.'],
  ['No such token', 'Ce jeton n’existe pas.'],
];

const STATIONS: Phrase[] = [
  ['No station {id} is enrolled', 'Aucune station {id} n’est inscrite.'],
  ['There is no station {id}', 'La station {id} n’existe pas.'],
  ['Station {id} has no link', 'La station {id} n’a pas de lien d’inscription.'],
  [
    'Station {id} is already enrolled. Renew it to get a new config file',
    'La station {id} est déjà inscrite. Ouvrez sa page pour lui créer une nouvelle configuration.',
  ],
  ['This link has expired or has been replaced', 'Ce lien a expiré ou a été remplacé.'],
  [
    'This link has already been used on another computer',
    'Ce lien a déjà servi sur un autre ordinateur.',
  ],
  [
    'Too many wrong links. Try again in {seconds} s',
    'Trop de liens erronés. Réessayez dans {seconds} s.',
  ],
  [
    "The station's package is not built. Run: npm run build",
    'Le paquet de la station n’est pas construit. Lancez : npm run build',
  ],
];

const INCIDENTS: Phrase[] = [
  ['There is no incident {id}', 'Cet incident n’existe pas.'],
  ['There is no bearing {id}', 'Ce relèvement n’existe pas.'],
  ['No such exercise', 'Cet exercice n’existe pas.'],
  ['No such known beacon', 'Cette balise ne figure pas parmi les balises connues.'],
  ['This hub has no map file', 'Ce serveur n’a pas de fichier de carte.'],
  ['Give both a latitude and a longitude', 'Indiquez à la fois la latitude et la longitude.'],
  [
    'No station has a position yet: give one first',
    'Aucune station n’a encore de position : indiquez-en d’abord une.',
  ],
  ['There is no elevation data here', 'Le relief n’est pas connu à cet endroit.'],
  [
    'This link is unknown, or more than {days} days old',
    'Ce lien est inconnu, ou date de plus de {days} jours.',
  ],
  [
    'This incident has joined {id}: look at that one',
    'Cet incident a été fusionné avec un autre : rechargez la page.',
  ],
  ['This incident was already closed by {name}', '{name} a déjà clôturé cet incident.'],
  [
    'An incident takes {most} bearings from people: withdraw one first',
    'Un incident accepte au plus {most} relèvements manuels : retirez-en d’abord un.',
  ],
  [
    'A practice alert is still ringing: acknowledge or close it first',
    'Une alerte d’essai sonne encore : acquittez-la ou clôturez-la d’abord.',
  ],
  [
    'An export holds at most {most} rows: {advice}',
    'Un export est limité à {most} lignes : réduisez la période.',
  ],
  ['beacon: this text names more than one beacon', 'Ce texte désigne plusieurs balises.'],
  ['beacon: {problem}', 'Ce texte ne contient ni trame ni identifiant hexa lisible.'],
  ['Give a name, a beacon or a position', 'Indiquez un nom, une balise ou une position.'],
  [
    'A station has heard this beacon, so its ID cannot be changed',
    'Une station a entendu cette balise : son identifiant ne peut plus être modifié.',
  ],
  [
    'This incident takes no more answers by link: sign in',
    'Cet incident n’accepte plus de réponses par lien : connectez-vous.',
  ],
  [
    'This incident is closed, so positions are no longer shared',
    'Cet incident est clôturé : les positions ne sont plus partagées.',
  ],
];

const IMPORT: Phrase[] = [
  ['Nothing was imported: {problems}', 'Rien n’a été importé : {*problems}.'],
  ['line {line}: {problem}', 'ligne {line} : {*problem}'],
  ['and at least {count} more', 'et au moins {count} de plus'],
  ['and {count} more', 'et {count} de plus'],
  [
    'this is a workbook; save it as CSV first',
    'ce fichier est un classeur ; enregistrez-le d’abord au format CSV',
  ],
  [
    'line {line} has a character that cannot be read; type it again',
    'la ligne {line} contient un caractère illisible ; saisissez-le de nouveau',
  ],
  ['the file has more than {most} lines', 'le fichier dépasse {most} lignes'],
  [
    'no row has a hex ID of 15 or 23 digits beside a label',
    'aucune ligne ne contient un identifiant hexa de 15 ou 23 chiffres accompagné d’un libellé',
  ],
  [
    'after line {line}: a quote is opened and never closed',
    'après la ligne {line}, un guillemet est ouvert sans être refermé',
  ],
  [
    'the spreadsheet turned the hex ID into the number {typed}; format the column as text and type it again',
    'le tableur a transformé l’identifiant hexa en nombre ({typed}) ; mettez la colonne au format texte et ressaisissez-le',
  ],
  [
    '"{typed}" is not a hex ID of 15 or 23 digits{hint}',
    '« {typed} » n’est pas un identifiant hexa de 15 ou 23 chiffres{*hint}',
  ],
  [' (it has a letter O for a zero)', ' (il contient la lettre O à la place d’un zéro)'],
  ['the label is empty', 'le libellé est vide'],
  [
    '{hexId} is described differently on line {line}',
    '{hexId} est décrite autrement à la ligne {line}',
  ],
];

const NOTIFICATIONS: Phrase[] = [
  ['No such channel', 'Ce canal n’existe pas.'],
  ['A hub has at most {most} channels', 'Un serveur accepte au plus {most} canaux.'],
  [
    'This channel comes from {setting}: change it there',
    'Ce canal est défini par {setting} : c’est là qu’il se modifie.',
  ],
  [
    'settings.secret: there is no stored secret to keep',
    'Aucune clé n’est enregistrée : saisissez-en une.',
  ],
  ['No answer within {seconds} s', 'Pas de réponse en {seconds} s'],
  // A service's own explanation is kept as it came. The standard names of statuses add nothing.
  ['HTTP 401 Unauthorized', 'Identifiants refusés (HTTP 401)'],
  ['HTTP 403 Forbidden', 'Accès refusé (HTTP 403)'],
  ['HTTP 404 Not Found', 'Adresse introuvable (HTTP 404)'],
  ['HTTP 429 Too Many Requests', 'Trop de messages (HTTP 429)'],
  ['HTTP 5{code} {name}', 'Service en panne (HTTP 5{code})'],
  ['HTTP {reason}', 'Refus du service (HTTP {reason})'],
  ['Not accepted for {recipients}', 'Refusé pour {recipients}'],
  [
    'Held back: over {most} alerts in {minutes} minutes from station {letter} alone',
    'Retenu : plus de {most} alertes en {minutes} minutes venant de la seule station {letter}',
  ],
  [
    "{sent} of this server's {limit} messages a day are used: the rest is kept for first alerts",
    '{sent} des {limit} messages quotidiens de ce service sont utilisés : le reste est réservé aux premières alertes',
  ],
  ['The channel was switched off', 'Le canal a été désactivé'],
  ['The channel was removed', 'Le canal a été supprimé'],
  ['No alert is held back any longer', 'Plus aucune alerte n’est retenue'],
  [
    'All that it held has since been alerted or closed',
    'Tout ce qu’il annonçait a été signalé ou clôturé depuis',
  ],
];

export const SENTENCES: Phrase[] = [
  ...IMPORT,
  ...REQUESTS,
  ...ACCESS,
  ...STATIONS,
  ...INCIDENTS,
  ...NOTIFICATIONS,
];

/** What the contracts, and Zod for them, say of one field. */
export const FIELD_PROBLEMS: Phrase[] = [
  ['Too big: expected string to have <={most} characters', '{most} caractères au plus'],
  ['Too big: expected array to have <={most} items', '{most} éléments au plus'],
  ['Too big: expected {type} to be <={most}', '{most} au plus'],
  ['Too small: expected {type} to have >=1 {unit}', 'ce champ est requis'],
  ['Too small: expected string to have >={least} characters', '{least} caractères au moins'],
  ['Too small: expected {type} to be >={least}', '{least} au moins'],
  ['Invalid input: expected {type}, received undefined', 'ce champ est requis'],
  ['Invalid email address', 'une adresse électronique est attendue'],
  ['Invalid URL', 'une adresse en http:// ou https:// est attendue'],
  ['Invalid ISO datetime', 'une date et une heure sont attendues'],
  ['Invalid input{detail}', 'valeur non valide'],
  [
    'expected 1 to {most} letters, digits, "-" or "_"',
    'de 1 à {most} lettres sans accent, chiffres, - ou _',
  ],
  ['expected one capital letter, A to Z', 'une lettre majuscule, de A à Z'],
  ['expected 15 or 23 hexadecimal digits', '15 ou 23 chiffres hexadécimaux sont attendus'],
  ['expected a telephone number', 'un numéro de téléphone est attendu'],
  ['must not contain a NUL character', 'contient un caractère interdit'],
  ['must follow the start by at most {days} days', 'doit suivre le début de {days} jours au plus'],
  ['must contain {word}', 'doit contenir {word}'],
];

export const FIELD_NAMES: Record<string, string> = {
  id: 'identifiant',
  name: 'nom',
  letter: 'lettre',
  label: 'libellé',
  text: 'texte',
  password: 'mot de passe',
  hexId: 'identifiant hexa',
  hexIds: 'identifiants hexa',
  startsAt: 'début',
  endsAt: 'fin',
  time: 'heure',
  search: 'recherche',
  phone: 'téléphone',
  url: 'adresse',
  bearingDegrees: 'relèvement',
  observer: 'observateur',
};
