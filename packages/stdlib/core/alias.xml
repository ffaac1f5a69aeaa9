<package xmlns="http://www.lovullo.com/rater"
         xmlns:c="http://www.lovullo.com/calc"
         title="Aliases">
  A second name for a class, a rate or a generator. An alias of a name to itself defines nothing, so
  a template may alias whatever name it was given.

  <template name="_classify-alias_" desc="Another name for a class">
    <param name="@as@" desc="New name" />
    <param name="@from@" desc="The class" />
    <param name="@desc@" desc="Description; by default that of the class">
      <param-sym-value name="@from@" prefix=":class:" value="desc" />
    </param>
    <param name="@yields@" desc="Name of the new value"><text /></param>
    <param name="@__source@" desc="Value of the class"><param-class-to-yields name="@from@" /></param>

    <unless name="@as@" eq="@from@">
      <classify as="@as@" yields="@yields@" desc="@desc@">
        <match on="@__source@" />
      </classify>
    </unless>
  </template>

  <template name="_rate-alias_" desc="Another name for a scalar">
    <param name="@yields@" desc="New name" />
    <param name="@from@" desc="The scalar" />

    <unless name="@yields@" eq="@from@">
      <rate yields="@yields@"><c:value-of name="@from@" /></rate>
    </unless>
  </template>

  <template name="_rate-each-alias_" desc="Another name for a vector">
    <param name="@generates@" desc="New name" />
    <param name="@from@" desc="The vector" />
    <param name="@desc@" desc="Description; by default that of the vector">
      <param-sym-value name="@from@" value="desc" />
    </param>
    <param name="@yields@" desc="Name of the total"><text>_</text><param-value name="@generates@" /></param>

    <unless name="@generates@" eq="@from@">
      <rate yields="@yields@">
        <c:sum of="@from@" index="__k" generates="@generates@" desc="@desc@">
          <c:value-of name="@from@" index="__k" />
        </c:sum>
      </rate>
    </unless>
  </template>
</package>
