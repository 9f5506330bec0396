import { useState, type CSSProperties, type ReactNode } from 'react'
import classes from './ItemIcon.module.css'

interface ItemIconProps {
  /** Gives the stand-in its letters and colour when there is no picture. */
  readonly name: string
  /** A picture of the item's own. It goes before `vanillaId`. */
  readonly iconUrl?: string
  /** Such as `minecraft:stick`, drawn from the user's copy of the game. */
  readonly vanillaId?: string
  readonly size?: number
}

/** An item's picture. It is decoration: show the name beside it, or label what holds it. */
export function ItemIcon({ name, iconUrl, vanillaId, size = 32 }: ItemIconProps): ReactNode {
  const src = iconUrl ?? (vanillaId && `/files/items/vanilla/${encodeURIComponent(vanillaId)}/icon.png`)
  const [broken, setBroken] = useState<string>()
  if (src && broken !== src) {
    return (
      <img
        className={classes.icon}
        src={src}
        alt=""
        width={size}
        height={size}
        loading="lazy"
        onError={() => setBroken(src)}
      />
    )
  }
  const hue = [...name].reduce((sum, letter) => (sum * 37 + letter.charCodeAt(0)) % 360, 0)
  const style = { '--size': `${size}px`, '--hue': hue } as CSSProperties
  return <span aria-hidden className={classes.standIn} style={style} data-letters={lettersOf(name)} />
}

/** "Iron Ingot" → "II", "Stick" → "St". */
function lettersOf(name: string): string {
  const [first = '?', second] = name.replace(/\(.*\)/, '').match(/[\p{L}\p{N}]+/gu) ?? []
  return (second ? [[...first][0], [...second][0]] : [...first].slice(0, 2)).join('')
}
