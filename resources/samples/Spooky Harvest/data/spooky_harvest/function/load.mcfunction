tellraw @a "Spooky Harvest is on."
