<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Class matches">
  <import package="/rater/core/vector/arithmetic" export="true" />
  <import package="/rater/core/vector/minmax" export="true" />

  <section title="From classes to values">
    The match vector of some classes has a 0 or a 1 for each index. A matrix counts by rows, and
    scalar classes have no index at all.

    <template name="_cmatch-to-vector_" desc="Name the match vector of classes">
      <param name="@class@" desc="Classes" />
      <param name="@generates@" desc="Name of the vector" />
      <param name="@yields@" desc="Name of its sum"><text>__</text><param-value name="@generates@" /></param>
      <param name="@gendesc@" desc="Description of the vector">
        <text>Indexes that match </text><param-value name="@class@" />
      </param>
      <param name="@sym@" desc="TeX symbol of the vector"><text /></param>

      <rate class="@class@" yields="@yields@">
        <c:sum of="_CMATCH_" index="__k" generates="@generates@" desc="@gendesc@" sym="@sym@">
          <c:value-of name="_CMATCH_" index="__k" />
        </c:sum>
      </rate>
    </template>

    <template name="_cmatch-to-scalar_" desc="1 if classes match together at some index, else 0">
      <param name="@class@" desc="Classes" />
      <param name="@yields@" desc="Name of the result" />
      <param name="@sym@" desc="Its TeX symbol"><text /></param>

      <rate class="@class@" yields="@yields@" sym="@sym@">
        <c:let>
          <c:values>
            <c:value name="__indexes" type="integer" desc="Length of the match vector">
              <c:length-of><c:value-of name="_CMATCH_" /></c:length-of>
            </c:value>
          </c:values>

          <c:cases>
            <c:case label="The classes are scalars, and all hold">
              <c:when name="__indexes"><c:eq><c:value-of name="#0" /></c:eq></c:when>
              <c:value-of name="#1" />
            </c:case>
            <c:otherwise><c:apply name="maxreduce" maxreduce_set="_CMATCH_" /></c:otherwise>
          </c:cases>
        </c:let>
      </rate>
    </template>

    <template name="_cmatch-count_" desc="Count the indexes at which classes match">
      <param name="@class@" desc="Classes" />
      <param name="@yields@" desc="Name of the count" />
      <param name="@no@" desc="Classes that make the count 0 if they hold anywhere"><text /></param>

      <rate class="@class@" no="@no@" yields="@yields@">
        <c:sum of="_CMATCH_" />
      </rate>
    </template>
  </section>

  <section title="Classes of a chosen shape">
    <template name="_classify-scalar_" desc="A scalar class: the predicates hold somewhere">
      <param name="@values@" desc="Predicates" />
      <param name="@as@" desc="Name of the class" />
      <param name="@desc@" desc="Its description" />
      <param name="@yields@" desc="Name of its value"><text>__</text><param-value name="@as@" snake="true" /></param>
      <param name="@sym@" desc="Its TeX symbol"><text /></param>

      <classify as="--{@as@}-pre" yields="__{@yields@}Pre" desc="{@desc@}, before it is made a scalar">
        <param-copy name="@values@" />
      </classify>

      <t:cmatch-to-scalar class="--{@as@}-pre" yields="__{@yields@}Scalar" />

      <classify as="@as@" yields="@yields@" desc="@desc@" sym="@sym@">
        <match on="__{@yields@}Scalar" />
      </classify>
    </template>

    <template name="_classify-vector_" desc="A vector class: the predicates hold somewhere in each row">
      <param name="@values@" desc="Predicates" />
      <param name="@as@" desc="Name of the class" />
      <param name="@desc@" desc="Its description" />
      <param name="@yields@" desc="Name of its value"><text>__</text><param-value name="@as@" snake="true" /></param>
      <param name="@sym@" desc="Its TeX symbol"><text /></param>

      <classify as="--{@as@}-pre" yields="__{@yields@}Pre" desc="{@desc@}, before it is made a vector">
        <param-copy name="@values@" />
      </classify>

      <t:cmatch-to-vector class="--{@as@}-pre" generates="__{@yields@}Vector" />

      <classify as="@as@" yields="@yields@" desc="@desc@" sym="@sym@">
        <match on="__{@yields@}Vector" />
      </classify>
    </template>

    <template name="_vector-to-class_" desc="A class that holds where a value is exactly 1">
      <param name="@name@" desc="Name of the value" />
      <param name="@as@" desc="Name of the class" />
      <param name="@yields@" desc="Name of the class value"><text /></param>
      <param name="@desc@" desc="Its description"><text>Classification of </text><param-value name="@name@" /></param>

      <classify as="@as@" yields="@yields@" desc="@desc@">
        <match on="@name@" />
      </classify>
    </template>
  </section>

  <section title="Predicates">
    <inline-template>
      <for-each>
        <set op="eq" relation="equal to" />
        <set op="ne" relation="different from" />
        <set op="gt" relation="greater than" />
        <set op="gte" relation="at least" />
        <set op="lt" relation="less than" />
        <set op="lte" relation="at most" />
      </for-each>

      <template name="_match-{@op@}_" desc="Match where the subject is {@relation@} a value">
        <param name="@on@" desc="Subject" />
        <param name="@value@" desc="Name of the value" />

        <match on="@on@">
          <dyn-node name="c:{@op@}"><c:value-of name="@value@" /></dyn-node>
        </match>
      </template>
    </inline-template>

    <template name="_match-class_" desc="Match on a class by its name">
      <param name="@name@" desc="Name of the class" />
      <param name="@value@" desc="What its value must be; TRUE by default"><text /></param>
      <param name="@__yields@" desc="Name of its value"><param-class-to-yields name="@name@" /></param>

      <match on="@__yields@" value="@value@" />
    </template>
  </section>
</package>
