# The least degree in each class modulo deg x, for the module that the
# generators span over the algebra. Here x is a generator of least degree.
LeastDegrees := function(algebra, generators)
  local x, m, rows, queue, f, class, row, first;
  algebra := Filtered(algebra, g -> DegreeOfLaurentPolynomial(g) > 0);
  SortBy(algebra, DegreeOfLaurentPolynomial);
  x := algebra[1] / LeadingCoefficient(algebra[1]);
  m := DegreeOfLaurentPolynomial(x);
  rows := [];
  queue := ShallowCopy(generators);
  while queue <> [] do
    f := Remove(queue, 1);
    first := true;
    while not IsZero(f) do
      f := f / LeadingCoefficient(f);
      class := DegreeOfLaurentPolynomial(f) mod m + 1;
      row := 0 * x;
      if IsBound(rows[class]) then row := rows[class]; fi;
      if not IsZero(row) and DegreeOfLaurentPolynomial(row) <= DegreeOfLaurentPolynomial(f) then
        f := f - row * x^((DegreeOfLaurentPolynomial(f) - DegreeOfLaurentPolynomial(row)) / m);
      else
        if first then Append(queue, f * algebra{[2 .. Length(algebra)]}); fi;
        first := false;
        rows[class] := f;
        f := row;
      fi;
    od;
  od;
  return List(Compacted(rows), DegreeOfLaurentPolynomial);
end;;

# The degrees up to a bound, from the least one in each class.
Degrees := function(least, m, bound)
  return Filtered([0 .. bound], n -> ForAny(least, w -> n >= w and (n - w) mod m = 0));
end;;

m := Minimum(Filtered(List(curve, DegreeOfLaurentPolynomial), d -> d > 0));;
least := LeastDegrees(curve, [t^0]);;
Print("index: ", Gcd(Concatenation(least, [m])), "\n");
if Length(least) = m then
  gaps := Difference([0 .. Maximum(least)], Degrees(least, m, Maximum(least)));;
  Print("gaps: ", JoinStringsWithSeparator(List(gaps, String)), "\n");
  if generators <> [] then
    least := LeastDegrees(curve, generators);;
    missing := Difference([0 .. Maximum(least)], Degrees(least, m, Maximum(least)));;
    Print("degrees outside the module: ", JoinStringsWithSeparator(List(missing, String)), "\n");
  fi;
  if Characteristic(t) = 0 then
    reached := Degrees(LeastDegrees(curve, List(curve, Derivative)), m, Maximum(Concatenation(gaps, [0])));;
    Print("non-exact: ", JoinStringsWithSeparator(List(Filtered(reached, n -> n + 1 in gaps), String)), "\n");
  fi;
fi;
