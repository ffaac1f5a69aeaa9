<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         title="Dummy values">
  <import package="/rater/core/base" />

  Vectors and classes of lengths one to three, for tests and for code that is not written yet.

  <const name="VEC1" type="integer" desc="Counting to one">
    <item value="1" desc="One" />
  </const>

  <const name="VEC2" type="integer" desc="Counting to two">
    <item value="1" desc="One" />
    <item value="2" desc="Two" />
  </const>

  <const name="VEC3" type="integer" desc="Counting to three">
    <item value="1" desc="One" />
    <item value="2" desc="Two" />
    <item value="3" desc="Three" />
  </const>

  <rate yields="_vec1">
    <c:sum of="VEC1" index="k" generates="vec1" desc="A single one"><c:value-of name="#1" /></c:sum>
  </rate>

  <rate yields="_vec2">
    <c:sum of="VEC2" index="k" generates="vec2" desc="Two ones"><c:value-of name="#1" /></c:sum>
  </rate>

  <rate yields="_vec3">
    <c:sum of="VEC3" index="k" generates="vec3" desc="Three ones"><c:value-of name="#1" /></c:sum>
  </rate>

  <classify as="length1" desc="True at one index"><match on="vec1" /></classify>
  <classify as="length2" desc="True at two indexes"><match on="vec2" /></classify>
  <classify as="length3" desc="True at three indexes"><match on="vec3" /></classify>
</package>
