import { useState, type CSSProperties, type ReactNode } from 'react'
import classes from './Picture.module.css'

interface PictureProps {
  readonly src: string | undefined
  /** Gives the stand-in its letter and colour when there is no picture. */
  readonly name: string
  readonly size?: number
}

/** A pack icon, world icon or texture, always shown beside its name. Small ones are drawn pixel-sharp. */
export function Picture({ src, name, size = 40 }: PictureProps): ReactNode {
  const [broken, setBroken] = useState<string>()
  const [large, setLarge] = useState(false)
  if (!src || broken === src) {
    const hue = [...name].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 360, 0)
    const style = { width: size, height: size, fontSize: size * 0.55, '--hue': hue } as CSSProperties
    const initial = /[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '?'
    return (
      <span
        aria-hidden
        className={`${classes.picture} ${classes.initial}`}
        style={style}
        data-initial={initial}
      />
    )
  }
  return (
    <img
      className={classes.picture}
      style={{ imageRendering: large ? 'auto' : 'pixelated' }}
      src={src}
      alt=""
      width={size}
      height={size}
      loading="lazy"
      onLoad={({ currentTarget }) => setLarge(currentTarget.naturalWidth > size * devicePixelRatio)}
      onError={() => setBroken(src)}
    />
  )
}
