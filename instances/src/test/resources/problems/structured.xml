<instance format="XCSP3" type="CSP">
  <variables>
    <array id="m" size="[2][2]">
      <domain for="m[0][]"> 0..2 </domain>
      <domain for="others"> 1 3 </domain>
    </array>
    <var id="v" as="m[1][0]"/>
  </variables>
  <constraints>
    <block class="symmetry">
      <slide circular="true">
        <list collect="2"> m[][] </list>
        <intension> le( %0 , %1 ) </intension>
      </slide>
    </block>
    <group>
      <intension><function> eq(add(%...),%0) </function></intension>
      <args> 3 m[][0] </args>
      <args> v m[0][1] m[0][1] 1 </args>
    </group>
    <extension>
      <list> m[0][0..1] v </list>
      <conflicts> (0,*,1)(2,2,3)(9,9,9) </conflicts>
    </extension>
    <instantiation>
      <list> m[1][] </list>
      <values> 3x2 </values>
    </instantiation>
    <allDifferent><list> m[0][] v 2 </list></allDifferent>
  </constraints>
</instance>
