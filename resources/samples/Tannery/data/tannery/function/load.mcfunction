tellraw @a "Tannery is on."
