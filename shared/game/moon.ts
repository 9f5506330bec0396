/** In the order of the nights, from the world's first. */
export const MOON_PHASES = [
  'full_moon',
  'waning_gibbous',
  'third_quarter',
  'waning_crescent',
  'new_moon',
  'waxing_crescent',
  'first_quarter',
  'waxing_gibbous',
]
