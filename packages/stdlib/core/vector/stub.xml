<package xmlns="http://www.lovullo.com/rater"
         xmlns:t="http://www.lovullo.com/rater/apply-template"
         title="Vectors of a fixed length">
  <import package="/rater/core/base" />
  <import package="/rater/core/tplgen" export="true" />

  A loop needs a vector or a class to run over. These have the lengths 1 to 10.

  <template name="_n-vector_" desc="A constant vector of a given length">
    <param name="@n@" desc="Literal length, from 1" />
    <param name="@name@" desc="Name of the constant" />
    <param name="@value@" desc="Literal value of every element; by default each holds its index" />

    <const name="@name@" type="float" desc="A vector of length {@n@}">
      <t:for-each-n start="1" end="@n@" step="1">
        <if name="@value@"><item value="@value@" desc="Element" /></if>
        <unless name="@value@"><item value="@current_n_dec@" desc="Index" /></unless>
      </t:for-each-n>
    </const>
  </template>

  <t:for-each-n start="1" end="10" step="1">
    <t:n-vector n="@current_n@" name="NVEC{@current_n@}" value="0" />
  </t:for-each-n>

  <t:for-each-n start="1" end="10" step="1">
    <t:n-vector n="@current_n@" name="NVEC{@current_n@}_SEQ" />
  </t:for-each-n>

  <t:for-each-n start="1" end="10" step="1">
    <classify as="nclass{@current_n@}" yields="nClass{@current_n@}" desc="True throughout a vector of length {@current_n@}">
      <match on="NVEC{@current_n@}" value="#0" />
    </classify>
  </t:for-each-n>
</package>
