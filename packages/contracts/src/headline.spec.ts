import { encodeFrame } from '@veille406/beacon';
import { describePlace, describeWhat, describeWhere } from './headline.ts';

const position = { latitude: 45.42, longitude: 6.07 };
const north = (town, distanceMetres = 3200) => ({ town, distanceMetres, bearingDegrees: 350 });
const where = (changes, language = 'fr') =>
  describeWhere(
    {
      position: null,
      positionDetail: null,
      estimate: null,
      reportedPosition: null,
      place: north('Allevard'),
      ...changes,
    },
    language,
  );
const own = (detail = {}) => ({
  position,
  positionDetail: { integrity: 'verified', uncertaintyMetres: 76, old: false, ...detail },
});

describe('a place, in French', () => {
  it.each([
    ['Allevard', 'd’Allevard', 'à Allevard'],
    ['Échirolles', 'd’Échirolles', 'à Échirolles'],
    ['Grenoble', 'de Grenoble', 'à Grenoble'],
    ['Le Bourg-d’Oisans', 'du Bourg-d’Oisans', 'au Bourg-d’Oisans'],
    ['Les Deux-Alpes', 'des Deux-Alpes', 'aux Deux-Alpes'],
    ['La Mure', 'de La Mure', 'à La Mure'],
    ['Lesneven', 'de Lesneven', 'à Lesneven'],
    ['Hyères', 'd’Hyères', 'à Hyères'],
    ['Haguenau', 'de Haguenau', 'à Haguenau'],
    ['Yvetot', 'd’Yvetot', 'à Yvetot'],
    ['Yutz', 'de Yutz', 'à Yutz'],
  ])('names %s as a native would', (town, of, at) => {
    expect(describePlace(north(town), 76, 'fr')).toBe(`3 km au nord ${of}`);
    expect(describePlace(north(town, 400), 76, 'fr')).toBe(at);
  });
});

describe('where a beacon is', () => {
  it('is plain only for its own precise position', () => {
    expect(where(own())).toBe('3 km au nord d’Allevard');
    expect(where(own(), 'en')).toBe('3 km north of Allevard');
    expect(where({ ...own(), place: null })).toBe('45.4200 N 6.0700 E');
    expect(where({})).toBeNull();
  });

  it.each([
    [own({ uncertaintyMetres: 17_000 }), 'secteur d’Allevard (± 17 km)'],
    [own({ uncertaintyMetres: 2100 }), 'environ 3 km au nord d’Allevard (± 3 km)'],
    [own({ integrity: 'unverified' }), '3 km au nord d’Allevard (non vérifiée)'],
    [own({ old: true }), 'position inconnue, auparavant 3 km au nord d’Allevard'],
    [
      { estimate: { position, uncertaintyMetres: 740 } },
      '3 km au nord d’Allevard (estimation, ± 800 m)',
    ],
    [
      {
        likelyArea: {
          towns: [
            { name: 'Foix', probability: 0.4 },
            { name: 'Ax', probability: 0.2 },
          ],
          squareKm: 119.2,
          airborneProbability: 0.4,
        },
      },
      'probablement vers Foix ou Ax (estimation, 120 km², peut-être en vol)',
    ],
    [
      {
        likelyArea: {
          towns: [{ name: 'Die', probability: 0.1 }],
          squareKm: 9000,
          airborneProbability: 0,
        },
      },
      'peut-être vers Die (estimation, 9000 km²)',
    ],
    [{ reportedPosition: position }, '3 km au nord d’Allevard (position signalée)'],
  ])('says what is in doubt: %#', (incident, words) => expect(where(incident)).toBe(words));
});

describe('what is in distress', () => {
  const what = (frame, changes = {}) =>
    describeWhat(
      {
        frame,
        kind: 'first-generation',
        integrity: 'verified',
        flags: [],
        label: null,
        ...changes,
      },
      'fr',
    );

  it('is the carrier, its registration and its label', () => {
    const identity = { aircraftRegistration: 'F-CGXY' };
    const aircraft = encodeFrame({ protocol: 'aviation-user', identity });
    expect(what(aircraft)).toBe('avion F-CGXY');
    expect(what(aircraft, { integrity: 'unverified' })).toBe(
      'avion F-CGXY (identité non vérifiée)',
    );
    expect(what(encodeFrame({}), { label: 'Club alpin' })).toBe(
      'balise personnelle « Club alpin »',
    );
  });

  it('is only a name, or nothing, with no frame', () => {
    expect([what('', { label: 'Planeur' }), what('')]).toEqual(['Planeur', null]);
  });
});
