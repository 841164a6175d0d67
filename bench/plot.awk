# Draws lines of "data layout size seconds" as an SVG scatter plot, one colour for each data set.
function x(size) { return 60 + size * 260 }
function y(seconds) { return 330 - 300 * seconds / top }
function label(px, py, anchor, colour, words) {
  printf "<text x='%.0f' y='%.0f' text-anchor='%s' fill='%s'>%s</text>\n", px, py, anchor, colour, words
}
{ data[NR] = $1; name[NR] = $2; size[NR] = $3; time[NR] = $4; if ($4 > top) top = $4 }
END {
  step = int(top / 6) + 1
  top = step * (int(top / step) + 1)
  print "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 740 380' font-family='sans-serif' font-size='12'>"
  print "<rect width='740' height='380' fill='white'/>"
  for (s = 0; s <= top; s += step) {
    printf "<path d='M60 %.0fH710' stroke='#dde2e7'/>\n", y(s)
    label(52, y(s) + 4, "end", "#5a6672", s)
  }
  for (b = 0; b <= 2.5; b += 0.5) label(x(b), 348, "middle", "#5a6672", b)
  label(385, 370, "middle", "#1c2530", "index size, bytes a residue")
  label(60, 18, "start", "#1c2530", "seconds to locate 10,000 patterns")
  label(560, 18, "end", "#2b6cb0", data[1] ", 20-mers")
  label(710, 18, "end", "#c2610c", data[NR] ", 9-mers")
  for (i = 1; i <= NR; i++) {
    colour = data[i] == data[1] ? "#2b6cb0" : "#c2610c"
    printf "<circle cx='%.0f' cy='%.0f' r='4' fill='%s'/>\n", x(size[i]), y(time[i]), colour
    left = name[i] ~ /^(fast|scheme3|xbw)$/
    label(x(size[i]) + (left ? -7 : 7), y(time[i]) + (left ? 12 : -4), left ? "end" : "start", colour, name[i])
  }
  print "</svg>"
}
