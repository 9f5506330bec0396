import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { useLocation } from 'react-router'
import classes from './pictures/pictures.module.css'
import { useAddNamedFiles } from './pictures/upload-assets.ts'
import { useFileDrop } from './pictures/use-file-drop.ts'

/** Starts each screen of a project at its top, and takes the pictures and sounds that nothing inside it claims. */
export function SectionBody({ children }: { children: ReactNode }): ReactNode {
  const { pathname } = useLocation()
  const body = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => void body.current?.parentElement?.scrollTo(0, 0), [pathname])
  const drop = useFileDrop(useAddNamedFiles())
  return (
    <div ref={body} className={classes.zone} {...drop}>
      {children}
    </div>
  )
}
