// The design cooling load. NEAT's own method is unpublished, so this is a plain heat balance on the same shell.
import { isSlab } from '../../audit/house-facts.js';
import type { Foundation, House } from '../../audit/house.js';
import { at } from '../../numbers.js';
import { AIR_BTU_PER_HR_F_PER_CFM } from '../../physics/air-flow.js';
import {
  DAYTIME_SUN_RATIO,
  designDifferenceF,
  designLatentBtuPerHr,
  designLoad,
  JULY,
  SUMMER_FILM_BTU_PER_HR_FT2_F
} from '../design-day.js';
import { INFILTRATION, type DesignLoad } from '../model.js';
import type { Envelope, ShellPart } from './envelope.js';
import type { Infiltration } from './infiltration.js';
import { internalGainsBtuPerHr } from './loads.js';
import type { Setting } from './setting.js';
import { solarGainBtuPerHr } from './surface.js';

// Both as in ORNL's results.
const LATENT_BTU_PER_HR_PER_PERSON = 230;
const DUCT_GAIN = 0.1;

/** The ground is cooler than the house in summer. */
const restsOnGround = ({ type, component }: ShellPart) =>
  type === 'foundation' && isSlab(component as Foundation);

export function coolingSize(
  house: House,
  envelope: Envelope,
  infiltration: Infiltration,
  setting: Setting
): DesignLoad {
  const { climate } = setting.site;
  const differenceF = designDifferenceF(climate, 'cooling');
  const { sun } = at(setting.site.months, JULY);

  const cfm = at(infiltration.flows(house), JULY).houseCfm;
  const components = [
    ...envelope.parts(house).map((part) => {
      const { summer } = part.surface;
      const film =
        part.type === 'window'
          ? 1
          : setting.conditions.outsideFilmBtuPerHrFt2F / SUMMER_FILM_BTU_PER_HR_FT2_F;
      const btuPerHr = restsOnGround(part)
        ? 0
        : summer.uaBtuPerHrF * differenceF + DAYTIME_SUN_RATIO * film * solarGainBtuPerHr(summer, sun);
      return { id: part.component.id, name: part.component.name, btuPerHr };
    }),
    { ...INFILTRATION, btuPerHr: AIR_BTU_PER_HR_F_PER_CFM * cfm * differenceF },
    { id: 'internalGains', name: 'People and appliances', btuPerHr: internalGainsBtuPerHr(house, setting) }
  ];
  const ducted = house.coolingSystems.some(({ type }) => type === 'central' || type === 'heatPump');
  return designLoad(
    'Steady-state sol-air heat balance at the design temperature, with July daytime sun (not Manual J)',
    climate.design.coolingF,
    components,
    {
      ductShare: ducted ? DUCT_GAIN : 0,
      latentBtuPerHr: designLatentBtuPerHr(cfm, climate) + LATENT_BTU_PER_HR_PER_PERSON * house.occupants
    }
  );
}
