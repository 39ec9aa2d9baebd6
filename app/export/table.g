# A precision of 0 asks for degrees, and any other for orders, modulo t^precision.
Level := function(f, precision)
  if precision = 0 then return DegreeOfLaurentPolynomial(f); fi;
  return CoefficientsOfLaurentPolynomial(f)[2];
end;;

Monic := function(f, precision)
  if precision = 0 then return f / LeadingCoefficient(f); fi;
  return f / CoefficientsOfLaurentPolynomial(f)[1][1];
end;;

Cut := function(f, precision)
  local terms;
  if precision = 0 or IsZero(f) or DegreeOfLaurentPolynomial(f) < precision then return f; fi;
  terms := CoefficientsOfLaurentPolynomial(f);
  if terms[2] >= precision then return Zero(f); fi;
  return LaurentPolynomialByCoefficients(FamilyObj(terms[1][1]), terms[1]{[1 .. precision - terms[2]]},
    terms[2], IndeterminateNumberOfLaurentPolynomial(f));
end;;

# The least level in each class modulo that of x, or -1, for the module that the
# generators span over the algebra. Here x is a generator of least level.
Table := function(algebra, generators, precision)
  local x, m, powers, rows, queue, f, class, row, k, first;
  algebra := ShallowCopy(algebra);
  SortBy(algebra, g -> Level(g, precision));
  x := Monic(Remove(algebra, 1), precision);
  m := Level(x, precision);
  powers := [x^0];
  rows := ListWithIdenticalEntries(m, 0 * x);
  queue := ShallowCopy(generators);
  while queue <> [] do
    f := Cut(Remove(queue, 1), precision);
    first := true;
    while not IsZero(f) do
      f := Monic(f, precision);
      class := Level(f, precision) mod m + 1;
      row := rows[class];
      if not IsZero(row) and Level(row, precision) <= Level(f, precision) then
        k := (Level(f, precision) - Level(row, precision)) / m;
        while Length(powers) <= k do Add(powers, Cut(powers[Length(powers)] * x, precision)); od;
        f := f - Cut(row * powers[k + 1], precision);
      else
        if first then Append(queue, List(algebra, g -> f * g)); fi;
        first := false;
        rows[class] := f;
        f := row;
      fi;
    od;
  od;
  return List(rows, function(row) if IsZero(row) then return -1; fi; return Level(row, precision); end);
end;;

# For orders, the precision is doubled until no class is empty, or it passes the limit.
Least := function(algebra, generators, precision, limit)
  local least;
  repeat
    least := Table(algebra, generators, precision);
    precision := 2 * precision;
  until precision = 0 or not -1 in least or precision > 2 * limit;
  return least;
end;;

# The numbers n in the second set with n + shift outside the first.
Outside := function(first, second, shift)
  local m;
  m := Length(first);
  return JoinStringsWithSeparator(List(Filtered([0 .. Maximum(first)],
    n -> n >= second[n mod m + 1] and n + shift < first[(n + shift) mod m + 1]), String));
end;;

Report := function(curve, generators, precision, prefix, levels)
  local degree, least, index;
  curve := Filtered(curve, f -> DegreeOfLaurentPolynomial(f) > 0);
  degree := Maximum(List(curve, DegreeOfLaurentPolynomial));
  # A branch's least orders stay below the square of the degree.
  least := Least(curve, [curve[1]^0], precision, degree^2);
  index := Gcd(Concatenation([Length(least)], Filtered(least, n -> n > 0)));
  Print(prefix, "index: ", index, "\n");
  if index > 1 then return; fi;
  Print(prefix, "gaps: ", Outside(least, 0 * least, 0), "\n");
  if not ForAll(generators, IsZero) then
    Print(levels, " outside the module: ", Outside(Least(curve, generators, precision, infinity), 0 * least, 0), "\n");
  fi;
  if Characteristic(curve[1]) = 0 then
    Print(prefix, "non-exact: ", Outside(least, Least(curve, List(curve, Derivative), precision, infinity), 1), "\n");
  fi;
end;;

# Orders at t = at. The polynomials are taken as they stand, without any O(t^n).
ReportBranch := function(curve, generators, t, at)
  local shifted;
  shifted := f -> Value(f, t + at) * t^0;
  Report(List(curve, f -> shifted(f) - Value(f, at * t^0)), List(generators, shifted), 32, "branch ", "orders");
end;;
