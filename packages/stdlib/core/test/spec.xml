<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         title="Specifications">
  <import package="/rater/core/vector/cmatch" export="true" />

  Tests written as classifications, and so run by calling the rater. Write them in packages of their
  own, and verify them in a package that imports those.

  <section title="Groups">
    Groups hand down, as metadata, what their expectations are named after: a path for the class, a
    title for its description, and a scope for its value. The scope is made of unique ids, so a group
    finds its own expectations by it even when another group has the same name.

    <template name="_verify-specs_" desc="Whether every imported specification holds">
      <param name="@result@" desc="Name of the result" />

      <classify as="expect-ok" yields="@result@" desc="Every specification holds">
        <inline-template>
          <for-each><sym-set type="class" name-prefix="expect-conform-" /></for-each>
          <match on="@sym_yields@" />
        </inline-template>
      </classify>
    </template>

    <template name="_describe_" desc="A group of examples, and a class of all their expectations">
      <param name="@name@" desc="What is described" />
      <param name="@values@" desc="Examples and further groups" />
      <param name="@__id@" desc="Id of this group"><text unique="true" /></param>
      <param name="@__path@" desc="Names of the groups down to this one, for a class name">
        <param-inherit meta="spec-path" /><param-value name="@name@" dash="true" identifier="true" /><text>-</text>
      </param>
      <param name="@__title@" desc="The same names, for a description">
        <param-inherit meta="spec-title" /><param-value name="@name@" /><text> </text>
      </param>
      <param name="@__scope@" desc="Ids of the groups down to this one">
        <param-inherit meta="spec-scope" /><text unique="true" /><text>-</text>
      </param>

      <!-- One child at a time: an example inherits the subject of the one before, and the class sees them all. -->
      <expand-sequence>
        <param-copy name="@values@">
          <param-meta name="spec-path" value="@__path@" />
          <param-meta name="spec-title" value="@__title@" />
          <param-meta name="spec-scope" value="@__scope@" />
        </param-copy>

        <classify as="expect-conform-{@__path@}{@__id@}" desc="{@__title@}meets its specification">
          <inline-template>
            <for-each><sym-set type="cgen" name-prefix="__expect{@__scope@}" /></for-each>
            <match on="@sym_name@" />
          </inline-template>
        </classify>
      </expand-sequence>
    </template>

    <template name="_it_" desc="An example: a subject and what is expected of it">
      <param name="@desc@" desc="What the example shows" />
      <param name="@values@" desc="A given, expectations, and any definitions" />
      <param name="@__name@" desc="The description, for a class name">
        <param-value name="@desc@" dash="true" identifier="true" />
      </param>

      <param-copy name="@values@">
        <param-meta name="spec-example-name" value="@__name@" />
        <param-meta name="spec-example-title" value="@desc@" />
      </param-copy>
    </template>
  </section>

  <section title="Subjects">
    A given names the subject in free metadata, which also reaches the expectations written before it.

    <template name="_given_" desc="The subject is a named value, or a calculation">
      <param name="@values@" desc="The calculation" />
      <param name="@name@" desc="Name of the value, in place of a calculation" />
      <param name="@__result@" desc="Name of the result of the calculation"><text unique="true">__given</text></param>

      <if name="@name@"><param-meta name="spec-subject" value="@name@" /></if>
      <unless name="@name@">
        <param-meta name="spec-subject" value="@__result@" />
        <rate yields="@__result@"><param-copy name="@values@" /></rate>
      </unless>
    </template>

    <template name="_given-classify_" desc="The subject is the value of a classification">
      <param name="@values@" desc="Predicates" />
      <param name="@__id@" desc="Id of this given"><text unique="true" /></param>

      <param-meta name="spec-subject" value="__given{@__id@}" />

      <classify as="-given-{@__id@}" yields="__given{@__id@}" desc="Subject of an example">
        <param-copy name="@values@" />
      </classify>
    </template>

    <template name="_given-classify-scalar_" desc="The subject is 1 if a classification holds anywhere, else 0">
      <param name="@values@" desc="Predicates" />
      <param name="@__id@" desc="Id of this given"><text unique="true" /></param>

      <param-meta name="spec-subject" value="__given{@__id@}" />

      <classify as="-given-{@__id@}" desc="Subject of an example, before it is made a scalar">
        <param-copy name="@values@" />
      </classify>
      <rate class="-given-{@__id@}" yields="__given{@__id@}"><c:value-of name="#1" /></rate>
    </template>
  </section>

  <section title="Expectations">
    <template name="_expect_" desc="Predicates that must hold">
      <param name="@values@" desc="Predicates" />
      <param name="@__class@" desc="Name of the class">
        <text>expect-that-</text>
        <param-inherit meta="spec-path" />
        <param-inherit meta="spec-example-name" />
        <text unique="true">-</text>
      </param>
      <param name="@__yields@" desc="Name of its value, by which the enclosing groups find it">
        <text>__expect</text><param-inherit meta="spec-scope" /><text unique="true" />
      </param>
      <param name="@__desc@" desc="Its description">
        <param-inherit meta="spec-title" /><param-inherit meta="spec-example-title" />
      </param>

      <classify as="@__class@" yields="@__yields@" desc="@__desc@">
        <param-copy name="@values@" />
      </classify>
    </template>

    <template name="_match-result_" desc="Match on the subject, by the first test that is given">
      <param name="@values@" desc="A comparison; with no test at all, the subject must be TRUE" />
      <param name="@index@" desc="Accepted and ignored" />
      <param name="@value@" desc="Name of what it must equal" />
      <param name="@eq@" desc="Literal that it must equal" />
      <param name="@anyOf@" desc="Type that it must belong to" />
      <param name="@__subject@" desc="Name of the subject"><param-inherit meta="spec-subject" /></param>

      <if name="@__subject@" eq="">
        <error>`t:match-result` has no subject; add a `t:given` to its `t:it`</error>
      </if>

      <if name="@value@"><match on="@__subject@" value="@value@" /></if>
      <unless name="@value@">
        <if name="@eq@"><match on="@__subject@" value="#{@eq@}" /></if>
        <unless name="@eq@">
          <if name="@anyOf@"><match on="@__subject@" anyOf="@anyOf@" /></if>
          <unless name="@anyOf@"><match on="@__subject@"><param-copy name="@values@" /></match></unless>
        </unless>
      </unless>
    </template>
  </section>
</package>
