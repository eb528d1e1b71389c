// Why Sillbox differs from ORNL in the cases that are not set aside. docs/validation.md explains each cause.
const ATTIC =
  "ORNL's attic is cooler than its own heat balance gives, which changes what duct insulation saves";
const LEAKAGE = 'negative window or door leakage in ORNL, too small to move the package';
const AFTER_DAMPER = 'ORNL works a tune-up from an efficiency that the vent damper has already raised';
const AFTER_THERMOSTAT = 'ORNL credits the first measure after a thermostat with part of the setback';
const ORDER = 'two measures whose SIRs differ by 0.01 are installed in the other order';

/** By case, and within it by kind of measure. */
export const KNOWN_CAUSES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  '004': { ductInsulation: `${ATTIC}: its SIR is 0.96 here and 1.19 there` },
  '008': { ductInsulation: ATTIC, atticFill: AFTER_THERMOSTAT },
  '011': {
    floorR19: `${LEAKAGE}, which ranks the door after the floor`,
    doorReplacement: LEAKAGE,
    windowReplacement: LEAKAGE
  },
  '020': { heatingTuneUp: AFTER_DAMPER },
  '043': {
    ductInsulation: 'with only a cathedral ceiling, ORNL takes the ducts to be in air at about 0 °F',
    louveredScreens: ORDER,
    atticFill: ORDER
  },
  '044': { ductInsulation: ATTIC },
  '050': { windowReplacement: LEAKAGE },
  '058': {
    stormWindows:
      "ORNL's window results for this house contradict each other: it lists a replacement that its own loads and sizing leave out"
  },
  '061': { ductInsulation: ATTIC },
  '062': { louveredScreens: LEAKAGE, doorReplacement: LEAKAGE },
  '064': { ductInsulation: ATTIC, awnings: "ORNL's awning line takes in a window whose own SIR is 0.9" },
  '066': {
    ductInsulation: 'ORNL credits cooling ducts after an evaporative cooler has replaced the air conditioner'
  },
  '067': { ductInsulation: ATTIC },
  '068': { lowEWindows: LEAKAGE },
  '076': { doorReplacement: AFTER_THERMOSTAT, heatingTuneUp: AFTER_DAMPER },
  '080': { lowEWindows: LEAKAGE }
};
