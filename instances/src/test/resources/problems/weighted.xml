<?xml version="1.0" encoding="UTF-8"?>
<instance>
<presentation name="weighted" format="XCSP 2.1" type="WCSP"/>
<domains nbDomains="1"><domain name="D" nbValues="3">-2 4..5</domain></domains>
<variables nbVariables="3">
<variable name="été" domain="D"/>
<variable name="y" domain="D"/>
<variable name="z" domain="D"/>
</variables>
<relations nbRelations="1">
<relation name="R" arity="2" nbTuples="4" semantics="soft" defaultCost="1">5:-2 4|4 5|infinity:5 4|0:4 -2</relation>
</relations>
<predicates nbPredicates="1">
<predicate name="P"><parameters>int A int B int C</parameters>
<expression><functional>ne(add(A,C),B)</functional></expression></predicate>
</predicates>
<constraints nbConstraints="3" initialCost="2" maximalCost="7">
<constraint name="a" arity="2" scope="été y" reference="R"/>
<constraint name="b" arity="2" scope="y z" reference="P"><parameters>z y 1</parameters></constraint>
<constraint name="c" arity="2" scope="été z" reference="global:allDifferent"/>
</constraints>
</instance>
