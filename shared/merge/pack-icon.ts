import { memoryFile, type PackFile } from '#shared/pack/files.ts'

const BASE64 =
  'iVBORw0KGgoAAAANSUhEUgAAAEAAAABACAMAAACdt4HsAAAAElBMVEUUNSpv4KTpojtYt+gsnGkfgFX9ww8QAAAA0klEQVR42u3W' +
  'yxLDIAhAUQH5/1/udNMRRB6y6owsG++JpllkjDdv/mEAmvl3mvk9AdASQE0zLxJwmGaeJQBaAoTTzH1i5gA+AzNBMLtARDCHwAx7' +
  'HoEw/Zzd/8EhMrlDpHJahWnkvCwzASJ7EyInF7AIlUcAqUchDk8ZQBJ77gC/Fcs51O793iJquUGUcjwtlj/hGUCTUDm6wE5seQSg' +
  'uq3YDGYAi7Cue4I6BxkXK0Qht4hibi8u9fv6aq6am1wQd7km7j6Sun385uaI97H95k1qPse8CHFgYE0IAAAAAElFTkSuQmCC'

/** resources/icons/icon.svg as a PNG of 64 by 64. */
export const PACK_ICON: PackFile = memoryFile(Uint8Array.from(atob(BASE64), (byte) => byte.charCodeAt(0)))
